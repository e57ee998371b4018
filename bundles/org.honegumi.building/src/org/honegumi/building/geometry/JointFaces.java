package org.honegumi.building.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.honegumi.frame.Vector3;

/** Finds the faces of the members that cross an element's end. Lengths run inward from the node. */
public final class JointFaces {
  /** Members within 30° of one line continue each other, and do not cross. */
  private static final double ALONG = Math.cos(Math.toRadians(30.5));

  private final Skeleton skeleton;

  JointFaces(Skeleton skeleton) {
    this.skeleton = skeleton;
  }

  /** The faces of all that a member frames into, of any material. */
  public Faces of(Member member) {
    return of(member, _ -> true);
  }

  /** The faces of some of it. An end that meets none of those is at its reference point. */
  public Faces of(Member member, Predicate<Member> counted) {
    double start = at(member.elements().getFirst(), member.start(), counted);
    double end = at(member.elements().getLast(), member.end(), counted);
    return new Faces(start, end, Math.max(0, member.length() - start - end));
  }

  /** The face at one end of an element, inside its member too. */
  public double at(Element element, Joint end, Predicate<Member> counted) {
    double face = Double.NEGATIVE_INFINITY;
    for (Element other : crossing(element, end, it -> counted.test(it.member()))) {
      face = Math.max(face, face(element, end, other));
    }
    if (Double.isFinite(face)) {
      return face;
    }
    return element.member().endsAt(end)
        ? element.member().offsetAt(end).dot(element.directionFrom(end))
        : 0;
  }

  /**
   * What an element frames into at one end: a column into girders, a girder into columns, and a
   * post or a beam into whatever carries it. A girder with no column ends on one that runs through.
   */
  public List<Element> crossing(Element element, Joint end) {
    return crossing(element, end, _ -> true);
  }

  /** Those of them that a test admits. */
  public List<Element> crossing(Element element, Joint end, Predicate<Element> counted) {
    List<Element> crossing = new ArrayList<>(4);
    for (Element other : skeleton.elementsAt(end)) {
      if (counted.test(other)
          && Math.abs(other.axes().x().dot(element.axes().x())) < ALONG
          && !other.member().isMadeByRule()
          && framesInto(element, other, end)) {
        crossing.add(other);
      }
    }
    return crossing;
  }

  /** Where the element's axis leaves one of the members that cross its end. */
  public double face(Element element, Joint end, Element other) {
    Vector3 inward = element.directionFrom(end);
    Vector3 centre = other.centreAt(end);
    // Measured across the other's axis, so that its length plays no part.
    Vector3 axis = other.axes().x();
    Vector3 across = inward.minus(axis.times(inward.dot(axis)));
    return centre.dot(across) / across.dot(across) + other.halfExtentAt(end, inward);
  }

  private boolean framesInto(Element element, Element other, Joint end) {
    MemberKind kind = element.kind();
    return switch (other.kind()) {
      case BRACE -> false;
      case COLUMN -> !kind.isUpright();
      case POST -> kind == MemberKind.BEAM && endsOn(element, other, end);
      case GIRDER ->
          kind.isUpright()
              || (kind == MemberKind.GIRDER
                  ? endsOn(element, other, end)
                  : element.member().endsAt(end));
      case BEAM ->
          kind == MemberKind.POST || kind == MemberKind.BEAM && endsOn(element, other, end);
    };
  }

  private boolean endsOn(Element element, Element other, Joint end) {
    return element.member().endsAt(end)
        && (!other.member().endsAt(end)
            || skeleton.straightOn(other, end).isPresent()
                && skeleton.straightOn(element, end).isEmpty());
  }
}
