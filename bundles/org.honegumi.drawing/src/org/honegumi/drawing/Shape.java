package org.honegumi.drawing;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** One thing drawn. */
public sealed interface Shape {
  Style style();

  /** The model's element that the shape shows, if it shows one. */
  @Nullable EObject element();

  /** Straight lines from spot to spot. */
  record Polyline(List<Spot> spots, Style style, @Nullable EObject element) implements Shape {
    public Polyline {
      spots = List.copyOf(spots);
    }
  }

  /** A filled outline. */
  record Area(List<Spot> spots, Style style, @Nullable EObject element) implements Shape {
    public Area {
      spots = List.copyOf(spots);
    }
  }

  /** A circle that hides what is behind it; the radius is in points. */
  record Circle(Spot centre, double radius, Style style, @Nullable EObject element)
      implements Shape {}

  /** A text that takes the first of its placements that no earlier label has taken. */
  record Label(String text, List<Placement> placements, Style style, @Nullable EObject element)
      implements Shape {
    public Label {
      placements = List.copyOf(placements);
    }
  }
}
