package org.honegumi.building.stiffness;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Skeleton;

/**
 * Elements of columns or girders in one line, from one joint with the other kind to the next,
 * however the file cuts them into members. Rigid zones run along it.
 */
record Span(List<Leg> legs) {
  /** An element, and the end that it is entered at. */
  record Leg(Element element, Joint from) {
    Joint to() {
      return element.otherEnd(from);
    }

    Leg reversed() {
      return new Leg(element, to());
    }
  }

  /** The span that holds an element. It ends wherever {@code stops} says so, and at kinks. */
  static Span through(Element element, Skeleton skeleton, BiPredicate<Element, Joint> stops) {
    Span alone = new Span(List.of(new Leg(element, element.start())));
    if (stops.test(element, element.end()) && stops.test(element, element.start())) {
      return alone;
    }
    Span ahead = alone.extended(skeleton, stops);
    return ahead.reversed().extended(skeleton, stops).reversed();
  }

  Element first() {
    return legs.getFirst().element;
  }

  Joint start() {
    return legs.getFirst().from;
  }

  double length() {
    double length = 0;
    for (Leg leg : legs) {
      length += leg.element.length();
    }
    return length;
  }

  Span reversed() {
    List<Leg> back = new ArrayList<>(legs.size());
    for (int i = legs.size() - 1; i >= 0; i--) {
      back.add(legs.get(i).reversed());
    }
    return new Span(back);
  }

  /** Where members overlap there are more than two, and none of them is the one that goes on. */
  private static int countInLine(Skeleton skeleton, Leg leg) {
    int count = 0;
    for (Element other : skeleton.elementsAt(leg.to())) {
      if (other.kind() == leg.element.kind()
          && Math.abs(other.axes().x().dot(leg.element.axes().x())) > Skeleton.STRAIGHT) {
        count++;
      }
    }
    return count;
  }

  private Span extended(Skeleton skeleton, BiPredicate<Element, Joint> stops) {
    List<Leg> all = new ArrayList<>(legs);
    while (!stops.test(all.getLast().element, all.getLast().to())) {
      Leg last = all.getLast();
      Optional<Element> next = skeleton.straightOn(last.element, last.to());
      if (next.isEmpty()
          || next.get().member().isMadeByRule()
          || next.get().equals(first())
          || countInLine(skeleton, last) != 2
          || stops.test(next.get(), last.to())) {
        break;
      }
      all.add(new Leg(next.get(), last.to()));
    }
    return new Span(all);
  }
}
