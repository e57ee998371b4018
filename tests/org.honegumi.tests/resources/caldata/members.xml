<StbCalData>
  <StbCalCommon>
    <StbCalLoadCondition>
      <StbCalLiveloads>
        <StbCalLiveload id="1" code="L" name="Store" type="INPUT_VALUES" liveload_slab="0.004" liveload_beam="0.003" liveload_frame="0.002" liveload_seismic="0.001" />
      </StbCalLiveloads>
      <StbCalWindCondition roughness="DIVISION3" wind_speed="34000" height="8000" reduction_coefficient="0.9" />
      <StbCalSnowCondition unit_weight="2e-6" snow_depth="400" region="24" altitude="20000" sea_coverage="0.1" />
    </StbCalLoadCondition>
    <StbCalColumns>
      <StbCalColumn id="1" name="c" id_parent="1" id_node_bottom="1" id_node_top="2" rotate="90" id_section="2" kind_structure="RC" strength_concrete="Fc30" offset_bottom_X="50" offset_bottom_Y="50" offset_bottom_Z="50" offset_top_X="50" offset_top_Y="50" offset_top_Z="-50" thickness_add_start_X="10" thickness_add_end_X="10" thickness_add_start_Y="10" thickness_add_end_Y="10" />
      <StbCalColumn id="2" name="s" id_parent="9" id_node_bottom="15" id_node_top="16" id_section="3" kind_structure="S" />
    </StbCalColumns>
    <StbCalGirders>
      <StbCalGirder id="1" name="g" id_parent="1" id_node_start="2" id_node_end="3" rotate="0" id_section="2" section_io_start="OUT" section_io_end="IN" kind_structure="RC" isFoundation="false" strength_concrete="Fc30" offset_start_X="100" offset_start_Y="50" offset_start_Z="-50" offset_end_X="-100" offset_end_Y="50" offset_end_Z="-50" thickness_add_top="10" thickness_add_bottom="10" thickness_add_right="10" thickness_add_left="10" haunch_start="500" haunch_end="500" kind_haunch_start="SLOPE" kind_haunch_end="SLOPE" type_haunch_H="BOTH" type_haunch_V="BOTTOM" />
      <StbCalGirder id="2" name="s" id_parent="9" id_node_start="16" id_node_end="17" id_section="3" kind_structure="S" isFoundation="false" />
    </StbCalGirders>
  </StbCalCommon>
  <StbCalCondition>
    <StbCalMemberConditions>
      <StbCalColumnCondition id="1" bottom_X="SPRING" bottom_Y="SPRING" top_X="SPRING" top_Y="SPRING" bottom_spring_X="1e11" bottom_spring_Y="2e11" top_spring_X="3e11" top_spring_Y="4e11" />
      <StbCalGirderCondition id="2" start_Y="SPRING" start_Z="SPRING" end_Y="SPRING" end_Z="SPRING" start_spring_Y="1e11" start_spring_Z="2e11" end_spring_Y="3e11" end_spring_Z="4e11" />
    </StbCalMemberConditions>
    <StbCalMemberRigidzones>
      <StbCalColumnRigidzone id="1" bottom_X="100" bottom_Y="110" top_X="420" top_Y="430" />
      <StbCalGirderRigidzone id="2" start_Y="400" start_Z="410" end_Y="120" end_Z="130" />
    </StbCalMemberRigidzones>
    <StbCalMemberCriticalPositions>
      <StbCalColumnCriticalPosition id="1" bottom_X="200" bottom_Y="210" top_X="220" top_Y="230" />
      <StbCalGirderCriticalPosition id="2" start_Y="200" start_Z="210" end_Y="220" end_Z="230" />
    </StbCalMemberCriticalPositions>
    <StbCalSectionProperties>
      <StbCalColumnSectionProperty id="1" A="400000" As_X="310000" As_Y="320000" I_X="1.1e10" I_Y="1.2e10" J="2e10" />
      <StbCalGirderSectionProperty id="2" A="300000" As_Y="240000" As_Z="250000" I_Y="2e10" I_Z="4e9" />
      <StbCalBraceSectionProperty id="1" A="2900" i="20" />
      <StbCalSlabSectionProperty id="1" t="120" E="21000" G="9000" />
      <StbCalWallSectionProperty id="1" A="1000000" As="800000" I="2000000000000" />
    </StbCalSectionProperties>
    <StbCalMemberStiffnesses>
      <StbCalColumnStiffness id="1" ratio_axial_X="1.1" ratio_axial_Y="1.1" ratio_shear_X="1.2" ratio_shear_Y="1.3" ratio_bending_X="1.4" ratio_bending_Y="1.5" ratio_torsion="0.5" />
      <StbCalGirderStiffness id="2" ratio_shear_Y="1.1" ratio_shear_Z="1.2" ratio_bending_Y="1.3" ratio_bending_Z="1.4" ratio_axial="1.5" ratio_torsion="0.5" />
      <StbCalBraceStiffness id="1" ratio_axial="1.2" />
      <StbCalWallStiffness id="1" ratio_axial="2" ratio_shear="0.5" ratio_bending="3" />
    </StbCalMemberStiffnesses>
    <StbCalNodeRestrictions>
      <StbCalNodeRestriction id="1" e_X="SPRING" e_Y="SPRING" e_Z="SPRING" r_X="SPRING" r_Y="SPRING" r_Z="SPRING" e_spring_X="1e6" e_spring_Y="2e6" e_spring_Z="3e6" r_spring_X="1e12" r_spring_Y="2e12" r_spring_Z="3e12" />
    </StbCalNodeRestrictions>
    <StbCalNodePanels>
      <StbCalNodePanel id="1" B_X="480" D_X="580" t_X="470" B_Y="460" D_Y="560" t_Y="450" G="9400" />
    </StbCalNodePanels>
  </StbCalCondition>
  <StbCalLoad>
    <StbCalFinish>
      <StbCalFinish_RC weight_girder="0.0005" type_girder="BOTHSIDE" weight_column="0.0005" type_column="4SIDES" weight_beam="0.0004" type_beam="ONESIDE" weight_canti="0.0004" type_canti="BOTHSIDE_BOTTOM" weight_wall="0.0005" type_wall="BOTHSIDE" weight_slab="0.0008" />
      <StbCalFinish_S>
        <StbCalFinish_S_member member_type="GIRDER" finishing_weight="0.0002" covering_type="A1" covering_size="30" covering_unit_weight="3e-6" load_ratio="1.1" />
      </StbCalFinish_S>
      <StbCalFloorFinishes>
        <StbCalFloorFinish id_story="2">
          <StbCalFloorFinish_RC weight_girder="0.0015" type_girder="BOTHSIDE" weight_column="0.0015" type_column="4SIDES" weight_beam="0.0014" type_beam="ONESIDE" weight_canti="0.0014" type_canti="BOTHSIDE_BOTTOM" weight_wall="0.0015" type_wall="BOTHSIDE" weight_slab="0.0018" />
          <StbCalFloorFinish_S>
            <StbCalFloorFinish_S_member member_type="GIRDER" finishing_weight="0.0002" covering_type="A1" covering_size="30" covering_unit_weight="3e-6" load_ratio="1.1" />
          </StbCalFloorFinish_S>
        </StbCalFloorFinish>
      </StbCalFloorFinishes>
      <StbCalMemberFinishes_RC>
        <StbCalColumnFinish_RC id="1" type="2SIDES" weight="0.002" />
        <StbCalGirderFinish_RC id="1" type="ONESIDE_HALFBOTTOM" weight="0.002" />
        <StbCalSlabFinish_RC id="1" weight="0.002" />
        <StbCalWallFinish_RC id="1" type="ONESIDE" weight="0.002" />
      </StbCalMemberFinishes_RC>
      <StbCalMemberFinishes_S>
        <StbCalColumnFinish_S id="1" weight="0.0002" covering_type="A1" covering_size="30" covering_unit_weight="3e-6" load_ratio="1.1" />
        <StbCalGirderFinish_S id="1" weight="0.0003" covering_type="A1" covering_size="30" covering_unit_weight="3e-6" load_ratio="1.1" />
        <StbCalBraceFinish_S id="1" weight="0.0002" covering_type="A1" covering_size="30" covering_unit_weight="3e-6" load_ratio="1.1" />
      </StbCalMemberFinishes_S>
      <StbCalMemberFinishValues>
        <StbCalColumnFinishValue id="1" weight="0.5" />
        <StbCalGirderFinishValue id="1" weight="0.5" />
        <StbCalBraceFinishValue id="1" weight="0.5" />
      </StbCalMemberFinishValues>
    </StbCalFinish>
    <StbCalLoadCases>
      <StbCalLoadCase id="1" category="STANDARD" kind="DEADLOAD" />
      <StbCalLoadCase id="2" category="ANALYSIS" kind="WINDLOAD" name="W30" direction="30" />
    </StbCalLoadCases>
    <StbCalAdditionalLoads>
      <StbCalMemberLoad id="1" id_loadcase="1" type="CONCENTRATED" P1="1000" P2="500" P3="2000" P4="1000" P5="3000" P6="1500" />
      <StbCalAreaLoad id="2" id_loadcase="1" type="UNIFORM" P1="0.001" />
      <StbCalPointLoad id="3" id_loadcase="1" P1="100" P2="200" P3="-300" P4="400" P5="500" P6="600" />
      <StbCalSelectedPointLoad id="4" id_loadcase="1" id_story="2" X="1000" Y="1500" P1="100" P2="200" P3="-300" P4="400" P5="500" P6="600" />
      <StbCalEarthHydrostaticPressureLoad id="5" id_loadcase="1" P1="100" P2="200" P3="0.001" P4="0.002" coordinate_load="TYPE_PLUS" />
    </StbCalAdditionalLoads>
    <StbCalAddedWeights>
      <StbCalNodeAddedWeight id="6" id_loadcase="1" weight="1000" />
      <StbCalSelectedNodeAddedWeight id="7" id_loadcase="1" id_story="2" X="1000" Y="1500" weight="1000" />
    </StbCalAddedWeights>
  </StbCalLoad>
</StbCalData>
