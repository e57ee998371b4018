<StbCalData>
  <StbCalCommon>
    <StbCalLoadCondition>
      <StbCalSeismicCondition zone="0.9" importance="1.25" soil="CLASS2" Tc="0.5" />
    </StbCalLoadCondition>
    <StbCalFloorDividedAreas>
      <StbCalFloorDividedArea id="1" name="main" isInclude="true">
        <StbCalStoryDivided id_story="2" name_floor="main-2F">2 3 5 7</StbCalStoryDivided>
        <StbCalStoryDivided id_story="3" name_floor="main-3F">9 10 11</StbCalStoryDivided>
      </StbCalFloorDividedArea>
    </StbCalFloorDividedAreas>
  </StbCalCommon>
  <StbCalLoad>
    <StbCalLoadCases>
      <StbCalLoadCase id="71" category="ANALYSIS" kind="SEISMICLOAD" name="EX" direction="0" />
      <StbCalLoadCase id="72" category="ANALYSIS" kind="SEISMICLOAD" name="EY" direction="90" />
      <StbCalLoadCase id="73" category="ANALYSIS" kind="SEISMICLOAD" name="E45" direction="45" />
    </StbCalLoadCases>
    <StbCalSeismic>
      <StbCalSeismicConditionGroups>
        <StbCalSeismicConditionGroup id="1" name="main" id_floor_divided_area="1" />
      </StbCalSeismicConditionGroups>
      <StbCalSeismicDirections>
        <StbCalSeismicDirection id_loadcase="71" baseshear_coefficient1="0.2" baseshear_coefficient2="1.0" lateral_coefficient="1.0" height="9000" alpha="0.5" id_seismic_condition="1" />
        <StbCalSeismicDirection id_loadcase="72" baseshear_coefficient1="0.25" baseshear_coefficient2="1.0" natural_period="0.3" id_seismic_condition="1" />
      </StbCalSeismicDirections>
      <StbCalSeismicWeights>
        <StbCalSeismicWeight id_story="2" id_seismic_condition="1" weight="12000" description="plant" />
      </StbCalSeismicWeights>
      <StbCalGravityPointWeights>
        <StbCalGravityPointWeight id_story="3" id_seismic_condition="1" weight="5000" X="1000" Y="500" description="tank" />
      </StbCalGravityPointWeights>
      <StbCalShearcoefficients id_loadcase="71">
        <StbCalShearcoefficient id_story="1" id_seismic_condition="1" coefficient="0.24" />
      </StbCalShearcoefficients>
      <StbCalShearforces id_loadcase="72">
        <StbCalShearforce id_story="1" id_seismic_condition="1" force="200000" />
      </StbCalShearforces>
      <StbCalEarthquakeforces id_loadcase="73">
        <StbCalEarthquakeforce id_story="3" id_seismic_condition="1" force="80000" />
      </StbCalEarthquakeforces>
    </StbCalSeismic>
  </StbCalLoad>
  <StbCalCondition>
    <StbCalFloorDiaphragms>
      <StbCalFloorDiaphragm id="1" name="main" id_floor_divided_area="1" />
    </StbCalFloorDiaphragms>
  </StbCalCondition>
</StbCalData>
