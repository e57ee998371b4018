package org.honegumi.stb.schema;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.honegumi.testing.ProjectFiles;
import org.honegumi.testing.SharedFiles;
import org.junit.jupiter.api.Test;

/** Our schema states the same facts as the official schema of ST-Bridge 2.1.0. */
class OfficialSchemaTest {
  private static final String THREE_ID_MINIMUM = "minLength=3";

  private final Map<String, ElementFacts> ours =
      SchemaFacts.read(ProjectFiles.path("models/schemas/stb/st-bridge.xsd"));

  @Test
  void hasTheSameElements() {
    assertThat(ours).hasSize(829).containsOnlyKeys(official().keySet());
  }

  @Test
  void allowsTheSameChildrenInTheSameOrderAndNumber() {
    official()
        .forEach(
            (name, expected) ->
                assertThat(ours.get(name).childOrders())
                    .as(name)
                    .isEqualTo(expected.childOrders()));
  }

  @Test
  void hasTheSameAttributesWithTheirValuesDefaultsAndRequiredFlags() {
    official()
        .forEach(
            (name, expected) ->
                assertThat(ours.get(name).attributes())
                    .as(name)
                    .containsExactlyInAnyOrderEntriesOf(expected.attributes()));
  }

  @Test
  void hasTheSameTextButForTheThreeIdMinimum() {
    official()
        .forEach(
            (name, expected) ->
                assertThat(ours.get(name).text())
                    .as(name)
                    .isEqualTo(expected.text().map(text -> text.without(THREE_ID_MINIMUM))));
  }

  /** The comparisons would pass on two empty readings; these values are the specification's. */
  @Test
  void comparedFactsIncludeInheritedAttributesChoicesAndText() {
    Set<String> positive = Set.of("minInclusive=1");
    assertThat(ours.get("StbGirder").attributes())
        .containsEntry("id", required(new ValueFacts("integer", positive)))
        .containsEntry("id_node_start", required(new ValueFacts("integer", positive)));
    assertThat(ours.get("StbWall").attributes().get("kind_wall"))
        .isEqualTo(
            new ElementFacts.Attribute(
                new ValueFacts(
                    "string", Set.of("enumeration=WALL_NORMAL", "enumeration=WALL_SHEAR")),
                false,
                "WALL_NORMAL",
                ""));
    assertThat(ours.get("StbSecBarArrangementColumn_RC").childOrders())
        .containsExactlyInAnyOrder(
            List.of("StbSecBarColumnRectSame 1..1", "StbSecBarColumnXReinforced 0..1"),
            List.of("StbSecBarColumnRectNotSame 2..2", "StbSecBarColumnXReinforced 0..1"),
            List.of("StbSecBarColumnCircleSame 1..1"),
            List.of("StbSecBarColumnCircleNotSame 2..2"));
    assertThat(ours.get("StbAnaBeamRel").text())
        .isEqualTo(Optional.of(new ValueFacts("list of integer", positive)));
  }

  private static ElementFacts.Attribute required(ValueFacts values) {
    return new ElementFacts.Attribute(values, true, "", "");
  }

  private static Map<String, ElementFacts> official() {
    return SchemaFacts.read(SharedFiles.path("stb/schemas/2.1.0.xsd"));
  }
}
