package org.honegumi.ui.compare;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.honegumi.core.Location;
import org.honegumi.stb.compare.AttributeChange;
import org.honegumi.stb.compare.Category;
import org.honegumi.stb.compare.Difference;
import org.honegumi.ui.Texts;
import org.jspecify.annotations.Nullable;

/**
 * One line of the view: an element that came or went, or one value that changed.
 *
 * @param before the element's place in the old model, or null where it has none
 * @param after the same in the new model
 */
record Row(
    Category category,
    Difference.Kind kind,
    String label,
    AttributeChange change,
    @Nullable Location before,
    @Nullable Location after) {
  static Stream<Row> of(Difference difference) {
    List<AttributeChange> changes =
        difference.changes().isEmpty()
            ? List.of(new AttributeChange("", "", ""))
            : difference.changes();
    return changes.stream()
        .map(
            change ->
                new Row(
                    difference.category(),
                    difference.kind(),
                    difference.label(),
                    change,
                    place(difference.before()),
                    place(difference.after())));
  }

  private static @Nullable Location place(Difference.@Nullable Side side) {
    return side == null ? null : side.location();
  }

  /** In the order of the view's columns. */
  List<String> cells() {
    return List.of(
        label, kind.text(), change.name(), shown(change.before()), shown(change.after()));
  }

  private String shown(String value) {
    return value.isEmpty() && kind == Difference.Kind.CHANGED && !change.name().isEmpty()
        ? Texts.of("value.not-set")
        : value;
  }

  /** With tabs between the cells, for a spreadsheet. */
  String text() {
    return Stream.concat(Stream.of(category.text()), cells().stream())
        .map(cell -> cell.replaceAll("[\\t\\r\\n]", " "))
        .collect(Collectors.joining("\t"));
  }
}
