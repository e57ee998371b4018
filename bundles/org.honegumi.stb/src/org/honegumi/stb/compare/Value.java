package org.honegumi.stb.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.honegumi.stb.binding.Numbers;
import org.jspecify.annotations.Nullable;

/** The meaning of an attribute, free of spelling and of ids. {@link FactComparer} compares two. */
sealed interface Value {
  String shown();

  /** A word or a name, which is compared by its {@code key}. */
  record Text(String key, String shown) implements Value {
    static Text of(String text) {
      return new Text(text, text);
    }
  }

  /** A number, with the tolerance that it needs if it was worked out from coordinates. */
  record Quantity(double value, double tolerance) implements Value {
    private static final MathContext SHOWN_DIGITS = new MathContext(12);

    static Quantity exact(double value) {
      return new Quantity(value + 0.0, 0);
    }

    static Quantity position(double value) {
      return new Quantity(value + 0.0, Point.TOLERANCE);
    }

    /** In degrees, from 0 up to {@code period}. */
    static Quantity angle(double degrees, double period, double tolerance) {
      double angle = degrees - period * Math.floor(degrees / period);
      return new Quantity(period - angle <= tolerance ? 0 : angle + 0.0, tolerance);
    }

    @Override
    public String shown() {
      return Double.isFinite(value)
          ? Numbers.format(BigDecimal.valueOf(value).round(SHOWN_DIGITS).doubleValue())
          : String.valueOf(value);
    }
  }

  /** The positions of one node, or of several in order. */
  record Positions(List<Point> points) implements Value {
    @Override
    public String shown() {
      return points.stream().map(Point::shown).collect(Collectors.joining(" "));
    }
  }

  /** The nodes of a storey or an axis, in no order. */
  record NodeSet(Set<Item> nodes) implements Value {
    private static final int SHOWN_NODES = 5;

    @Override
    public String shown() {
      List<Point> first =
          nodes.stream()
              .flatMap(node -> node.points().stream())
              .sorted(Point.ORDER)
              .limit(SHOWN_NODES)
              .toList();
      String text = new Positions(first).shown();
      int more = nodes.size() - first.size();
      return more == 0 ? text : text + " " + Comparison.MESSAGES.text("more", more);
    }
  }

  /**
   * A reference to something whose own changes are listed once, elsewhere.
   *
   * @param mirrored whether a section is seen from the member's other end
   */
  record Link(Item item, boolean mirrored) implements Value {
    @Override
    public String shown() {
      return mirrored == item.isMirrored()
          ? item.name()
          : Comparison.MESSAGES.text("reversed", item.name());
    }
  }

  /** A reference to something that counts by its content, as a steel shape does. */
  record Content(Facts facts, String label) implements Value {
    @Override
    public String shown() {
      return (label + " (" + facts.shown() + ")").strip();
    }
  }

  /** A storey given by its name, and the storey of that name if there is one. */
  record Floor(Text name, @Nullable Item story) implements Value {
    @Override
    public String shown() {
      return name.shown();
    }
  }
}
