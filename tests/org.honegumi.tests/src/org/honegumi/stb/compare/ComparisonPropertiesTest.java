package org.honegumi.stb.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.StbVersion;

/** Two programs write one building in their own ways, and only a real edit shows. */
class ComparisonPropertiesTest {
  @Property(tries = 60, seed = "31", shrinking = ShrinkingMode.OFF)
  void twoExportsOfOneBuildingAreTheSame(
      @ForAll long building,
      @ForAll long one,
      @ForAll long other,
      @ForAll @IntRange(min = 1, max = 5) int bays) {
    assertThat(
            Models.differences(
                Export.text(building, one, Export.Edit.NONE, bays),
                Export.text(building, other, Export.Edit.NONE, bays)))
        .isEmpty();
  }

  @Property(tries = 20, seed = "32", shrinking = ShrinkingMode.OFF)
  void conversionIsNoDifference(
      @ForAll long building, @ForAll long one, @ForAll long other, @ForAll StbVersion version) {
    StbDocument first = Models.read(Export.text(building, one, Export.Edit.NONE, 2));
    StbDocument second = Models.read(Export.text(building, other, Export.Edit.NONE, 2));
    assertThat(Models.differences(first, Models.converted(second, version))).isEmpty();
  }

  @Property(tries = 130, seed = "33", shrinking = ShrinkingMode.OFF)
  void anEditShowsAndNothingElseDoes(
      @ForAll long building, @ForAll long one, @ForAll long other, @ForAll Export.Edit edit) {
    List<String> expected =
        switch (edit) {
          case NONE -> List.of();
          case GIRDER_REMOVED ->
              List.of("REMOVED Girder G1, .*", "REMOVED Member load in case .* on Girder G1.*");
          case GIRDER_OFFSET -> List.of("CHANGED Girder G1, .* \\| offset_(start|end)_X: .*");
          case HAUNCHES_EXCHANGED -> List.of("CHANGED Girder G1, .*Switch\\[1].distance: .*");
          case PIN_AT_OTHER_END -> List.of("CHANGED End conditions on Girder G1, .*FIX → PIN.*");
          case LOAD_FROM_OTHER_END -> List.of("CHANGED Member load in case .* \\| point.L: [^|]*");
          case ROTATION_NEGATED -> List.of("CHANGED Girder G1, [^|]* \\| rotate: [^|]*");
          case TAPER_TURNED -> List.of("CHANGED Beam B1, [^|]* \\| id_section: [^|]*");
          case SECTION_DEPTH -> List.of("CHANGED Beam section G1 .*depth: 700 → 750.*");
          case SPAN_DIRECTION -> List.of("CHANGED Slab S1, [^|]* \\| angle_load: [^|]*");
          case SLAB_OPENING_MOVED ->
              List.of("CHANGED Opening on Slab S1, [^|]* \\| position_.: [^|]*");
          case SLIT_AT_OTHER_END -> List.of("CHANGED Wall W1, [^|]*( \\| slit_[^|]*){2}");
          case WALL_OPENING_MOVED ->
              List.of("CHANGED Opening on Wall W1, [^|]* \\| position_X: [^|]*");
        };
    assertThat(
            Models.differences(
                Export.text(building, one, Export.Edit.NONE, 3),
                Export.text(building, other, edit, 3)))
        .zipSatisfy(expected, (difference, pattern) -> assertThat(difference).matches(pattern));
  }
}
