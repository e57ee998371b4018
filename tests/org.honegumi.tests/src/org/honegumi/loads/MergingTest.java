package org.honegumi.loads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.core.Diagnostics;
import org.honegumi.stb.Combination;
import org.honegumi.stb.Combinations;
import org.honegumi.stb.ModelChecks;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.model.SoilClass;
import org.honegumi.stb.model.StbCalAreaLoad;
import org.honegumi.stb.model.StbCalGirderMemberLoadArr;
import org.honegumi.stb.model.StbCalLoadCase;
import org.honegumi.stb.model.StbCalMemberLoad;
import org.honegumi.stb.model.StbCalNodeRestriction;
import org.honegumi.stb.model.StbCalNodeRestrictionArr;
import org.honegumi.stb.model.StbCalSeismicCondition;
import org.honegumi.stb.model.StbCalSeismicDirection;
import org.honegumi.stb.model.StbCalSlabFinishRC;
import org.honegumi.stb.model.StbCalSlabFinishRCArr;
import org.honegumi.stb.model.StbExtObject;
import org.honegumi.testing.ProjectFiles;
import org.junit.jupiter.api.Test;
import org.xml.sax.SAXException;

/** How a script joins the StbCalData that a model already has. */
class MergingTest {
  private static final String OWN_DATA =
      """
      </StbModel>
      <StbCalData>
        <StbCalCommon><StbCalLoadCondition>
          <StbCalSeismicCondition zone="0.8" importance="1.25" soil="CLASS3" Tc="0.7"/>
        </StbCalLoadCondition></StbCalCommon>
        <StbCalLoad>
          <StbCalFinish><StbCalMemberFinishes_RC>
            <StbCalSlabFinish_RC id="7" weight="0.002"/>
          </StbCalMemberFinishes_RC></StbCalFinish>
          <StbCalLoadCases>
            <StbCalLoadCase id="3" category="ANALYSIS" kind="OTHER" name="Plant"/>
            <StbCalLoadCase id="4" category="ANALYSIS" kind="OTHER" name="Crane"/>
            <StbCalLoadCase id="5" category="ANALYSIS" kind="SEISMICLOAD" name="Ex" direction="0"/>
          </StbCalLoadCases>
          <StbCalAdditionalLoads>
            <StbCalMemberLoad id="1" id_loadcase="3" type="DISTRIBUTED_UNIFORM" P1="11"/>
            <StbCalMemberLoad id="2" id_loadcase="4" type="DISTRIBUTED_UNIFORM" P1="22"/>
          </StbCalAdditionalLoads>
          <StbCalSeismic>
            <StbCalSeismicConditionGroups>
              <StbCalSeismicConditionGroup id="9"/>
            </StbCalSeismicConditionGroups>
            <StbCalSeismicDirections>
              <StbCalSeismicDirection id_loadcase="5" baseshear_coefficient1="0.25"
                baseshear_coefficient2="1.0" natural_period="0.4" id_seismic_condition="9"/>
            </StbCalSeismicDirections>
          </StbCalSeismic>
        </StbCalLoad>
        <StbCalCondition><StbCalNodeRestrictions>
          <StbCalNodeRestriction id="1" e_Z="SPRING" e_spring_Z="1000"/>
        </StbCalNodeRestrictions></StbCalCondition>
        <StbCalLoadArrangements>
          <StbCalGirderMemberLoadArr>
            <StbCalGirderMemberLoadList>1 2</StbCalGirderMemberLoadList>
            <StbCalGirderMemberLoadMemList>3</StbCalGirderMemberLoadMemList>
          </StbCalGirderMemberLoadArr>
          <StbCalSlabFinish_RC_Arr>
            <StbCalSlabFinish_RC_LoadList>7</StbCalSlabFinish_RC_LoadList>
            <StbCalSlabFinish_RC_MemList>31 33</StbCalSlabFinish_RC_MemList>
          </StbCalSlabFinish_RC_Arr>
        </StbCalLoadArrangements>
        <StbCalConditionArrangements><StbCalNodeRestrictionArr>
          <StbCalNodeRestrictionList>1</StbCalNodeRestrictionList>
          <StbCalNodeRestrictionNodeList>21</StbCalNodeRestrictionNodeList>
        </StbCalNodeRestrictionArr></StbCalConditionArrangements>
      </StbCalData>
      """;

  private static final String SCRIPT =
      """
      seismic zone 0.9 soil 2 C0 0.3
      support pinned on nodes at story "1FL"
      live OFFICES on slabs
      finish 0.8 kN/m2 on slabs at story "RFL"
      finish 1 kN/m2 on slabs named "S1" at story "RFL" on axis "い通り"
      case Plant {
        uniform 5 kN/m on girders named "RG1"
        area 1 kN/m2 on slabs
      }
      case Tank as dead {
        point 9 kN at 3 m on beams at story "RFL"
        force fz -1 kN on nodes at story "RFL"
      }
      combination Service = G + Plant
      """;

  private static StbDocument loadedBay() {
    return Applied.read(Applied.bayXml().replace("</StbModel>", OWN_DATA));
  }

  @Test
  void caseReplacesItsNamesakeAndLeavesTheOthers() {
    Applied applied = Applied.to(loadedBay(), SCRIPT);

    assertThat(applied.placed(StbCalGirderMemberLoadArr.class, StbCalMemberLoad.class))
        .extracting(
            each -> each.definition().getIdLoadcase(),
            each -> each.definition().getP1(),
            each -> each.targetIds())
        .containsExactly(tuple(4, 22.0, List.of(3)), tuple(3, 5.0, List.of(5, 6)));
    assertThat(applied.message("loads.case-replaced")).contains("Plant");
    assertThat(applied.message("loads.case-kept")).contains("Crane");
  }

  @Test
  void eachTargetKeepsOnlyTheLastWordOnIt() {
    Applied applied = Applied.to(loadedBay(), SCRIPT);

    assertThat(applied.placed(StbCalSlabFinishRCArr.class, StbCalSlabFinishRC.class))
        .extracting(each -> each.definition().getWeight(), each -> each.targetIds())
        .containsExactly(
            tuple(0.002, List.of(31)), tuple(0.0008, List.of(33)), tuple(0.001, List.of(34)));
    // The model's spring was on node 21, which coincides with node 1.
    assertThat(applied.targets(StbCalNodeRestrictionArr.class, StbCalNodeRestriction.class))
        .containsExactly(List.of(1, 2, 3, 4));
    assertThat(applied.all(StbCalNodeRestriction.class)).hasSize(1);
  }

  @Test
  void seismicSetsItsValuesAndKeepsTheRest() {
    Applied applied = Applied.to(loadedBay(), "seismic soil 2 C0 0.3");

    assertThat(applied.all(StbCalSeismicCondition.class))
        .extracting(
            StbCalSeismicCondition::getZone,
            StbCalSeismicCondition::getSoil,
            StbCalSeismicCondition::getImportance,
            StbCalSeismicCondition::isSetTc)
        .containsExactly(tuple(0.8, SoilClass.CLASS2, 1.25, false));
    assertThat(applied.faults()).containsExactly("1 loads.ground-period-dropped");
    assertThat(applied.all(StbCalSeismicDirection.class))
        .extracting(
            StbCalSeismicDirection::getBaseshearCoefficient1,
            StbCalSeismicDirection::getNaturalPeriod,
            StbCalSeismicDirection::getIdSeismicCondition)
        .containsExactly(tuple(0.3, 0.4, 9), tuple(0.3, 0.4, 9), tuple(0.3, 0.0, 9));
  }

  @Test
  void secondRunChangesNothingEvenAfterAnExport() {
    for (StbDocument model : List.of(Applied.read(Applied.bayXml()), loadedBay())) {
      Applied first = Applied.to(model, SCRIPT);
      String once = first.xml();

      assertThat(first.diagnostics().hasErrors()).isFalse();
      assertThat(Applied.to(model, SCRIPT).xml()).isEqualTo(once);
      assertThat(Applied.to(Applied.read(once), SCRIPT).xml()).isEqualTo(once);
    }
  }

  @Test
  void deadCaseRenamedAfterAnExportIsNotCountedTwiceInSilence() {
    StbDocument exported = Applied.read(Applied.toBay(SCRIPT).xml());

    Applied applied = Applied.to(exported, SCRIPT.replace("Tank", "Cistern"));

    assertThat(applied.faults()).containsExactly("1 loads.dead-case-kept");
  }

  @Test
  void emptyCaseClearsItsNamesake() {
    Applied applied = Applied.to(loadedBay(), "case Plant {} case Crane {}");

    assertThat(applied.faults()).isEmpty();
    assertThat(applied.xml()).doesNotContain("StbCalAdditionalLoads", "MemberLoadArr");
  }

  @Test
  void combinationsReplaceTheirNamesakesAndMayUseTheModelsCases() {
    StbDocument model = Applied.to(loadedBay(), "combination A = G combination B = P").document();

    Applied.to(model, "combination A = Crane");

    assertThat(Combinations.read(model, new Diagnostics()))
        .extracting(Combination::name, each -> each.terms().getFirst().caseName())
        .containsExactly(tuple("B", "P"), tuple("A", "Crane"));
    assertThat(Applied.to(model, "case Crane as dead {}").faults())
        .containsExactly("1 loads.dead-case-in-own-combination");
    assertThat(Applied.to(model, "case Ex {}").faults()).containsExactly("1 loads.name-in-model");
  }

  @Test
  void resultIsValidAgainstTheSchema() throws SAXException, IOException {
    var schema =
        SchemaFactory.newDefaultInstance()
            .newSchema(ProjectFiles.path("models/schemas/stb/st-bridge.xsd").toFile());
    for (StbDocument model : List.of(Applied.read(Applied.bayXml()), loadedBay())) {
      String xml = Applied.to(model, SCRIPT).xml();
      Diagnostics checks = new Diagnostics();
      ModelChecks.check(model, checks);

      schema.newValidator().validate(new StreamSource(new StringReader(xml)));
      assertThat(checks.all()).isEmpty();
    }
  }

  @Test
  void madeObjectsAreLocatedInTheScript() {
    Applied applied = Applied.toBay(SCRIPT);

    assertThat(places(applied, StbCalSeismicDirection.class)).containsOnly("test.loads:1");
    assertThat(places(applied, StbCalNodeRestrictionArr.class)).containsExactly("test.loads:2");
    assertThat(places(applied, StbCalLoadCase.class))
        .containsExactly("test.loads:1", "test.loads:1", "test.loads:6", "test.loads:10");
    assertThat(places(applied, StbCalAreaLoad.class)).containsExactly("test.loads:8");
    assertThat(places(applied, StbExtObject.class)).containsExactly("test.loads:14");
  }

  private static List<String> places(Applied applied, Class<? extends EObject> type) {
    return applied.all(type).stream()
        .map(applied.document()::locate)
        .map(location -> location.file() + ":" + location.line())
        .toList();
  }
}
