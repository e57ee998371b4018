package org.honegumi.stb.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.BeamMember;
import org.honegumi.stb.model.ColumnMember;
import org.honegumi.stb.model.PlacedMember;
import org.honegumi.stb.model.SectionDefinition;
import org.honegumi.stb.model.StbArcAxis;
import org.honegumi.stb.model.StbBrace;
import org.honegumi.stb.model.StbNode;
import org.honegumi.stb.model.StbNodeId;
import org.honegumi.stb.model.StbNodeIdList;
import org.honegumi.stb.model.StbParallelAxis;
import org.honegumi.stb.model.StbRadialAxis;
import org.honegumi.stb.model.StbSlab;
import org.honegumi.stb.model.StbStory;
import org.honegumi.stb.model.StbWall;
import org.jspecify.annotations.Nullable;

/** Labels elements. What their references lead to is a snapshot: make a new one after edits. */
public final class StbLabels {
  private static final int MOST_ATTRIBUTES = 4;
  private static final int MOST_CHARACTERS = 60;
  private static final Set<String> NOT_DETAILS = Set.of("id", "guid", "name", "version");

  private final Function<PlacedMember, Optional<SectionDefinition>> sections;

  /** The names of the storey and the axes that list each node. */
  private final Map<Integer, List<String>> gridNames = new HashMap<>();

  public StbLabels(StbIndex index, Function<PlacedMember, Optional<SectionDefinition>> sections) {
    this.sections = sections;
    index.all(StbStory.class).forEach(story -> note(story.getName(), story.getStbNodeIdList()));
    index.all(StbParallelAxis.class).forEach(axis -> note(axis.getName(), axis.getStbNodeIdList()));
    index.all(StbArcAxis.class).forEach(axis -> note(axis.getName(), axis.getStbNodeIdList()));
    index.all(StbRadialAxis.class).forEach(axis -> note(axis.getName(), axis.getStbNodeIdList()));
  }

  private void note(@Nullable String name, @Nullable StbNodeIdList nodes) {
    if (name != null && nodes != null) {
      for (StbNodeId node : nodes.getStbNodeId()) {
        gridNames.computeIfAbsent(node.getId(), _ -> new ArrayList<>()).add(name);
      }
    }
  }

  public ElementLabel of(EObject element) {
    return new ElementLabel(kindAndId(element), value(element, "name"), detail(element).strip());
  }

  /** Such as {@code StbGirder 12}. */
  public static String kindAndId(EObject element) {
    return (StbNames.elementName(element) + " " + value(element, "id")).strip();
  }

  private String detail(EObject element) {
    return switch (element) {
      case StbNode node ->
          "(%s, %s, %s)  %s"
              .formatted(
                  value(node, "X"),
                  value(node, "Y"),
                  value(node, "Z"),
                  String.join(" ", names(node.getId())));
      case ColumnMember column ->
          run(column.getIdNodeBottom(), column.getIdNodeTop()) + sizeOf(column);
      case BeamMember beam -> run(beam.getIdNodeStart(), beam.getIdNodeEnd()) + sizeOf(beam);
      case StbBrace brace -> run(brace.getIdNodeStart(), brace.getIdNodeEnd()) + sizeOf(brace);
      case StbSlab slab -> shared(slab.getStbNodeIdOrder()) + sizeOf(slab);
      case StbWall wall -> shared(wall.getStbNodeIdOrder()) + sizeOf(wall);
      case SectionDefinition section ->
          (value(section, "floor").isEmpty() ? "" : "floor=" + value(section, "floor") + "  ")
              + size(section);
      default ->
          element.eClass().getEAllAttributes().isEmpty() ? count(element) : attributes(element);
    };
  }

  /** Such as "2FL Y1 X1–X2". An end that is on no further grid line goes by its node's id. */
  private String run(int start, int end) {
    List<String> shared = names(start).stream().filter(names(end)::contains).toList();
    return String.join(" ", shared) + "  " + place(start, shared) + "–" + place(end, shared);
  }

  private String place(int node, List<String> shared) {
    String own =
        names(node).stream()
            .filter(name -> !shared.contains(name))
            .collect(Collectors.joining("/"));
    return own.isEmpty() ? "#" + node : own;
  }

  /** The grid lines that all corners share: a slab's storey, a wall's axis. */
  private String shared(@Nullable List<Integer> nodes) {
    if (nodes == null || nodes.isEmpty()) {
      return "";
    }
    return names(nodes.getFirst()).stream()
        .filter(name -> nodes.stream().allMatch(node -> names(node).contains(name)))
        .collect(Collectors.joining(" "));
  }

  private List<String> names(int node) {
    return gridNames.getOrDefault(node, List.of());
  }

  private String sizeOf(PlacedMember member) {
    return sections.apply(member).map(section -> "  " + size(section)).orElse("");
  }

  /** Every different figure of the section, in file order. */
  private static String size(EObject section) {
    Set<String> figures = new LinkedHashSet<>();
    section.eAllContents().forEachRemaining(part -> figures.add(figure(part)));
    figures.remove("");
    return String.join(", ", figures);
  }

  private static String figure(EObject part) {
    return switch (StbNames.elementName(part)) {
      case "StbSecColumnRect" -> value(part, "width_X") + "×" + value(part, "width_Y");
      case "StbSecColumnCircle" -> "φ" + value(part, "D");
      case "StbSecBeamStraight" -> value(part, "width") + "×" + value(part, "depth");
      case "StbSecBeamTaper" ->
          "%s×%s→%s×%s"
              .formatted(
                  value(part, "start_width"),
                  value(part, "start_depth"),
                  value(part, "end_width"),
                  value(part, "end_depth"));
      case "StbSecSteelBeamTaper" -> value(part, "start_shape") + "→" + value(part, "end_shape");
      case "StbSecSlab_RC_ConventionalStraight" -> "t" + value(part, "depth");
      case "StbSecWall_RC_Straight" -> "t" + value(part, "t");
      default -> value(part, "shape");
    };
  }

  private static String count(EObject container) {
    boolean isList = container.eClass().getEAllContainments().stream().anyMatch(EReference::isMany);
    return isList ? "(" + container.eContents().size() + ")" : "";
  }

  private static String attributes(EObject element) {
    String text =
        element.eClass().getEAllAttributes().stream()
            .filter(
                attribute ->
                    element.eIsSet(attribute) && !NOT_DETAILS.contains(StbNames.xmlName(attribute)))
            .limit(MOST_ATTRIBUTES)
            .map(
                attribute ->
                    attributeName(attribute) + "=" + AttributeValues.text(element, attribute))
            .collect(Collectors.joining(" "));
    return text.length() <= MOST_CHARACTERS ? text : text.substring(0, MOST_CHARACTERS) + "…";
  }

  /** As the file spells it; an element's own text, which has no name there, is "value". */
  public static String attributeName(EAttribute attribute) {
    String name = StbNames.xmlName(attribute);
    return name.isEmpty() || name.startsWith(":") ? attribute.getName() : name;
  }

  private static String value(EObject element, String xmlName) {
    return element.eClass().getEAllAttributes().stream()
        .filter(attribute -> StbNames.xmlName(attribute).equals(xmlName))
        .findFirst()
        .map(attribute -> AttributeValues.text(element, attribute))
        .orElse("");
  }
}
