<StbCalData>
  <StbCalCondition>
    <StbCalDeviceProperties>
      <StbCalIsolatingDeviceProperty id="1" name="X" weight="8000" stiffness_vertical="3000000.0" limit_deformation="20">
        <StbCalNRBProperty area="500000" shape="CIRCLE" diameter_outer="800" chamfer="20" diameter_inner="20" G="0.4" thickness="160" thickness_one="20" number_laminate="20" S1="20" S2="20" pressure_reference="20" stiffness_tensile="20" strength_limit_tensile="20" />
      </StbCalIsolatingDeviceProperty>
      <StbCalIsolatingDeviceProperty id="2" name="X" weight="8000" stiffness_vertical="3000000.0" limit_deformation="20">
        <StbCalHDRProperty type_performance="X" area="500000" diameter_outer="800" diameter_inner="20" G="0.4" thickness="160" thickness_one="20" number_laminate="20" S1="20" S2="20" pressure_reference="20" stiffness_tensile="20" strength_limit_tensile="20" />
      </StbCalIsolatingDeviceProperty>
      <StbCalIsolatingDeviceProperty id="3" name="X" weight="8000" stiffness_vertical="3000000.0" limit_deformation="20" intercept_load="50000">
        <StbCalLRBProperty type_performance="X" area="500000" shape="CIRCLE" diameter_outer="800" chamfer="20" diameter_inner="20" G="0.4" thickness="160" thickness_one="20" number_laminate="20" S1="20" S2="20" area_plug="20" area_plug_one="20" number_plug="20" pressure_reference="20" stiffness_tensile="20" strength_limit_tensile="20" />
      </StbCalIsolatingDeviceProperty>
      <StbCalIsolatingDeviceProperty id="4" name="X" weight="8000" stiffness_vertical="3000000.0" limit_deformation="20" intercept_load="60000">
        <StbCalTRBProperty type_performance="X" area="500000" diameter_outer="800" diameter_inner="20" G="0.4" thickness="160" thickness_one="20" number_laminate="20" S1="20" S2="20" tin_plug_area="20" tin_plug_area_one_piece="20" tin_plug_number="20" pressure_reference="20" stiffness_tensile="20" strength_limit_tensile="20" />
      </StbCalIsolatingDeviceProperty>
      <StbCalIsolatingDeviceProperty id="5" name="X" weight="8000" stiffness_vertical="3000000.0" limit_deformation="20">
        <StbCalSDRBProperty area="500000" diameter_outer="800" diameter_inner="20" G="0.4" thickness="160" thickness_one="20" number_laminate="20" S1="20" S2="20" pressure_reference="20" stiffness_tensile="20" strength_limit_tensile="20" strength="SN490B" stiffness_damper="6000" strength_yield_damper="100000" gradient_damper="0.02" />
      </StbCalIsolatingDeviceProperty>
      <StbCalIsolatingDeviceProperty id="6" name="X" weight="8000" stiffness_vertical="3000000.0" limit_deformation="20">
        <StbCalESBProperty area="500000" shape="CIRCLE" diameter_outer="800" chamfer="20" diameter_inner="20" G="0.4" thickness="160" thickness_one="20" number_laminate="20" S1="20" S2="20" pressure_reference="20" stiffness_tensile="20" strength_limit_tensile="20" friction_coefficient="0.02" friction_specification="X" area_slipmetal="20" shape_slipmetal="CIRCLE" diameter_slipmetal="20" length_slipmetal="20" />
      </StbCalIsolatingDeviceProperty>
      <StbCalIsolatingDeviceProperty id="7" name="X" weight="8000" stiffness_vertical="3000000.0" limit_deformation="20">
        <StbCalRSBProperty friction_coefficient="0.02" friction_specification="X" area_slipmetal="20" shape_slipmetal="CIRCLE" diameter_slipmetal="20" length_slipmetal="20" />
      </StbCalIsolatingDeviceProperty>
      <StbCalIsolatingDeviceProperty id="8" name="X" weight="8000" stiffness_vertical="3000000.0" limit_deformation="20">
        <StbCalCSBProperty friction_coefficient="0.02" friction_specification="X" diameter_slipmetal="20" spherical_radius_slipmetal="4000" />
      </StbCalIsolatingDeviceProperty>
      <StbCalIsolatingDeviceProperty id="9" name="X" weight="8000" stiffness_vertical="3000000.0" limit_deformation="20">
        <StbCalCSLBProperty length_rail="20" friction_coefficient="0.02" friction_specification="X" />
      </StbCalIsolatingDeviceProperty>
      <StbCalIsolatingDeviceProperty id="10" name="X" weight="8000" stiffness_vertical="3000000.0" limit_deformation="20" stiffness_equivalent="1300" stiffness_1st="9000" stiffness_2nd="700" intercept_load="50000">
        <StbCalCLBProperty length_rail="20" />
      </StbCalIsolatingDeviceProperty>
      <StbCalDampingDeviceProperty id="1" name="X" weight="8000" unit_weight="0.5" stiffness_series_spring_device="600000" stiffness_series_spring_connect="300000" deformation_limit="20" velocity_limit="20">
        <StbCalOilDampingDeviceProperty type_specification="STANDARD" attribute_damping="LINEAR" coefficient_damping="20" isRelief="true" load_relief="20" gradient_final="0.002" load_first_relief="20" gradient_second="20" length_stroke="20" />
      </StbCalDampingDeviceProperty>
      <StbCalDampingDeviceProperty id="2" name="X" weight="8000" unit_weight="0.5" stiffness_series_spring_device="600000" stiffness_series_spring_connect="300000" deformation_limit="20" velocity_limit="20">
        <StbCalViscousDampingDeviceProperty type_specification="STANDARD" coefficient_damping="20" exponential_damping="20" velocity_linear="20" area="500000" d="20" temperature="20" length_stroke="20" />
      </StbCalDampingDeviceProperty>
      <StbCalDampingDeviceProperty id="3" name="X" weight="8000" unit_weight="0.5" stiffness_series_spring_device="600000" stiffness_series_spring_connect="300000" deformation_limit="20" velocity_limit="20">
        <StbCalViscoelasticDampingDeviceProperty type_specification="STANDARD" area="500000" d="20" temperature="20" frequency="20" />
      </StbCalDampingDeviceProperty>
      <StbCalDampingDeviceProperty id="4" name="X" weight="8000" unit_weight="0.5" stiffness_series_spring_device="600000" stiffness_series_spring_connect="300000" deformation_limit="20" velocity_limit="20">
        <StbCalHistoryDampingDeviceProperty type_specification="STANDARD" model_restoring="NORMALBI" strength="SN490B" stiffness="100000" strength_yield="200000" gradient="0.01" strength_final="250000" gradient_final="0.002" />
      </StbCalDampingDeviceProperty>
      <StbCalDampingDeviceProperty id="5" name="X" weight="8000" unit_weight="0.5" stiffness_series_spring_device="600000" stiffness_series_spring_connect="300000" deformation_limit="20" velocity_limit="20">
        <StbCalFrictionDampingDeviceProperty stiffness="150000" load_friction="100000" gradient="0.01" />
      </StbCalDampingDeviceProperty>
      <StbCalDampingDeviceProperty id="6" name="X" weight="8000" unit_weight="0.5" stiffness_series_spring_device="600000" stiffness_series_spring_connect="300000" deformation_limit="20" velocity_limit="20">
        <StbCalMassDampingDeviceProperty type_specification="STANDARD" />
      </StbCalDampingDeviceProperty>
    </StbCalDeviceProperties>
    <StbCalDevicePropertyRatios>
      <StbCalIsolatingDevicePropertyRatio id="1" ratio_stiffness="1.2" ratio_damping_coefficient="1.2" ratio_friction_coefficient="1.2" ratio_yield_strength="1.2" ratio_stiffness_damping="1.2" ratio_yield_strength_damping="1.2" />
      <StbCalDampingDevicePropertyRatio id="1" ratio_stiffness="1.2" ratio_damping_coefficient="1.2" ratio_yield_strength="1.2" />
    </StbCalDevicePropertyRatios>
  </StbCalCondition>
  <StbCalConditionArrangements>
    <StbCalIsolatingDevicePropertyArr>
      <StbCalIsolatingDevicePropertyList>3</StbCalIsolatingDevicePropertyList>
      <StbCalIsolatingDevicePropertySecList>1</StbCalIsolatingDevicePropertySecList>
    </StbCalIsolatingDevicePropertyArr>
    <StbCalDampingDevicePropertyArr>
      <StbCalDampingDevicePropertyList>3</StbCalDampingDevicePropertyList>
      <StbCalDampingDevicePropertySecList>1</StbCalDampingDevicePropertySecList>
    </StbCalDampingDevicePropertyArr>
  </StbCalConditionArrangements>
</StbCalData>
