package org.honegumi.stb.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.honegumi.core.Messages;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.StbParallelAxes;
import org.honegumi.stb.model.StbParallelAxis;
import org.honegumi.stb.model.StbStory;
import org.honegumi.stb.model.SteelShapeEntry;
import org.jspecify.annotations.Nullable;

/** Names the items of one model as a drawing would: by mark, storey and axes. */
final class Labeller {
  private static final Messages MESSAGES = Comparison.MESSAGES;

  /** The elements that have a name in the messages. Others go by that of the file format. */
  private static final Pattern TRANSLATED =
      Pattern.compile(
          "Stb(Common|Story|Node|Column|Post|Girder|Beam|Brace|Slab|Wall|Footing|StripFooting|Pile"
              + "|FoundationColumn|Parapet|IsolatingDevice|DampingDevice|FrameDampingDevice"
              + "|OpenArrangement|JointArrangement|PenetrationArrangement|AnaModel|Extension"
              + "|Cal(LoadCase|MemberLoad|AreaLoad|PointLoad|Liveload|NodeAddedWeight"
              + "|EarthHydrostaticPressureLoad|NodeRestriction|SeismicCondition|WindCondition"
              + "|SnowCondition))|Combination");

  private static final Pattern FAMILY =
      Pattern.compile(
          "Stb(?:(Sec(?:Column|Beam|Brace|Slab|Wall|Foundation|Pile|Parapet)).*|\\w+(Axis)"
              + "|Cal\\w*(Finish|Rigidzone|Stiffness).*)|(?:StbCal(?:Column|Girder)|End)(Condition)s?");

  /** Parallel axes, by their distance to the left of a line. */
  private record Grid(Point origin, Point left, NavigableMap<Double, String> names) {}

  private final NavigableMap<Double, String> stories = new TreeMap<>();
  private final List<Grid> grids = new ArrayList<>();

  Labeller(StbIndex index) {
    for (StbStory story : index.all(StbStory.class)) {
      stories.putIfAbsent(story.getHeight(), Objects.toString(story.getName(), ""));
    }
    for (StbParallelAxes group : index.all(StbParallelAxes.class)) {
      double angle = Math.toRadians(group.getAngle());
      Grid grid =
          new Grid(
              new Point(group.getX(), group.getY(), 0),
              new Point(-Math.sin(angle), Math.cos(angle), 0),
              new TreeMap<>());
      for (StbParallelAxis axis : group.getStbParallelAxis()) {
        grid.names().putIfAbsent(axis.getDistance(), Objects.toString(axis.getName(), ""));
      }
      grids.add(grid);
    }
  }

  String label(Item item) {
    String kind = kindOf(item.facts().element());
    if (item.category() == Category.NODE) {
      return kind + " " + where(item.points());
    }
    String name = item.name();
    String title = name.equals(StbNames.label(item.object())) ? kind : kind + " " + name;
    if (item.facts().get("id_story") instanceof Value.Link story) {
      title += ", " + story.shown();
    }
    title = inCase(title, item.facts());
    return item.points().isEmpty() ? title : title + ", " + where(item.points());
  }

  static String label(Item.Attachment attachment, String host) {
    Facts facts = attachment.facts();
    return MESSAGES.text("applied", inCase(named(facts.element(), facts.get("name")), facts), host);
  }

  static String unused(Item definition) {
    Facts facts = definition.facts();
    Value name =
        definition.object() instanceof SteelShapeEntry shape
            ? Value.Text.of(Objects.toString(shape.getName(), ""))
            : facts.get("name");
    return MESSAGES.text("unused", inCase(named(facts.element(), name), facts));
  }

  private static String named(String element, @Nullable Value name) {
    return name == null ? kindOf(element) : kindOf(element) + " " + name.shown();
  }

  private static String inCase(String title, Facts load) {
    return load.get("id_loadcase") instanceof Value.Link link
        ? MESSAGES.text("in-case", title, link.shown())
        : title;
  }

  private static String kindOf(String element) {
    if (TRANSLATED.matcher(element).matches()) {
      return MESSAGES.text(element);
    }
    Matcher family = FAMILY.matcher(element);
    return family.matches() ? MESSAGES.text(family.replaceFirst("$1$2$3$4")) : element;
  }

  /** A line's ends, or a surface's first and last corner from the bottom left. */
  private String where(List<Point> points) {
    Point first = Collections.min(points, Point.ORDER);
    Point last = Collections.max(points, Point.ORDER);
    String low = near(stories, first.z());
    String high = near(stories, last.z());
    List<String> from = axesAt(first);
    List<String> to = axesAt(last);
    String story = low.isEmpty() || high.isEmpty() ? "" : range(low, high) + ", ";
    if (story.isEmpty() || from.size() < 2 || to.size() < 2) {
      return story + range(first.shown(), last.shown());
    }
    List<String> shared = from.stream().filter(to::contains).toList();
    if (shared.size() != 1) {
      return story + range(String.join("/", from), String.join("/", to));
    }
    return story + shared.getFirst() + ": " + range(without(from, shared), without(to, shared));
  }

  private static String without(List<String> names, List<String> shared) {
    return names.stream().filter(name -> !shared.contains(name)).collect(Collectors.joining("/"));
  }

  private static String range(String from, String to) {
    return from.equals(to) ? from : MESSAGES.text("range", from, to);
  }

  private List<String> axesAt(Point point) {
    return grids.stream()
        .map(grid -> near(grid.names(), point.minus(grid.origin()).dot(grid.left())))
        .filter(name -> !name.isEmpty())
        .sorted()
        .toList();
  }

  /** Empty if nothing lies there. */
  private static String near(NavigableMap<Double, String> names, double at) {
    Map.Entry<Double, String> next = names.ceilingEntry(at - Point.TOLERANCE);
    return next != null && next.getKey() <= at + Point.TOLERANCE ? next.getValue() : "";
  }
}
