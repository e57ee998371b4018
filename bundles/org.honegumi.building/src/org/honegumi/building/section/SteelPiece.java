package org.honegumi.building.section;

import java.util.List;
import org.honegumi.design.Box;
import org.honegumi.design.HProfile;
import org.honegumi.design.Profile;
import org.honegumi.design.Shape;

/**
 * One steel shape within a section, in the analysis element's axes.
 *
 * @param flipped upside down, before it is turned
 * @param turned with its depth along y
 * @param y of its centroid, from the middle of the concrete
 */
record SteelPiece(Profile profile, boolean flipped, boolean turned, double y, double z) {
  static SteelPiece centred(Profile profile, boolean turned) {
    return new SteelPiece(profile, false, turned, 0, 0);
  }

  SteelPiece moved(double dy, double dz) {
    return new SteelPiece(profile, flipped, turned, y + dy, z + dz);
  }

  Shape.Placed whole() {
    return new Shape.Placed(oriented(profile.shape()), y, z);
  }

  /** Another shape in this one's place, such as its core or what is left of it after losses. */
  Shape.Placed holding(Shape part) {
    Shape whole = whole().shape();
    Shape held = oriented(part);
    return new Shape.Placed(
        held,
        y + (held.centroidY() - held.width() / 2) - (whole.centroidY() - whole.width() / 2),
        z + (held.centroidZ() - held.depth() / 2) - (whole.centroidZ() - whole.depth() / 2));
  }

  /** The thickness of the plates that resist shear along y, or along z, all together. */
  double plates(boolean alongY) {
    boolean alongDepth = alongY == turned;
    return switch (profile) {
      case HProfile h -> alongDepth ? h.web() : h.topFlange() + h.bottomFlange();
      case Box box -> 2 * (alongDepth ? box.web() : box.flange());
      default -> {
        Shape shape = profile.shape();
        yield alongDepth
            ? shape.properties().shearAreaZ() / shape.depth()
            : shape.properties().shearAreaY() / shape.width();
      }
    };
  }

  /** Parts as one shape, at their common centroid. */
  static Shape.Placed joined(List<Shape.Placed> parts) {
    if (parts.size() == 1) {
      return parts.getFirst();
    }
    Shape whole = Shape.joined(parts);
    return new Shape.Placed(
        whole,
        parts.stream().mapToDouble(part -> part.shape().area() * part.y()).sum() / whole.area(),
        parts.stream().mapToDouble(part -> part.shape().area() * part.z()).sum() / whole.area());
  }

  private Shape oriented(Shape shape) {
    Shape upright = flipped ? shape.turned().mirrored().turned() : shape;
    return turned ? upright.turned() : upright;
  }
}
