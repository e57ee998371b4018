package org.honegumi.building.device;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.MemberKind;
import org.honegumi.frame.MemberAxes;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.model.StbDampingDevice;
import org.honegumi.stb.options.DeviceOptions;

/** The directions across its axis that a two-node damper resists. */
record ShearDirections(Site site) {
  /** The cosine of about 5°. */
  private static final double PARALLEL = 0.996;

  /** None for an axial damper. */
  List<Vector3> of(StbDampingDevice damper, Mounting on, boolean inIsolation) {
    MemberAxes axes = on.axes();
    List<Vector3> both = List.of(axes.z(), axes.y());
    return switch (site.option(DeviceOptions.DAMPER_ACTION, damper)) {
      case AXIAL -> List.of();
      case SHEAR_Y -> List.of(axes.y());
      case SHEAR_Z -> List.of(axes.z());
      case SHEAR_BOTH -> both;
      case AUTO -> {
        if (!damper.isSetTypeShape()) {
          site.findings.warnOfMany("building.damper-action-unstated", damper);
          yield List.of();
        }
        yield switch (damper.getTypeShape()) {
          case BRACE -> List.of();
          case POST ->
              inIsolation ? both : List.of(alongGirders(on).orElseGet(() -> guessed(damper, on)));
          case GIRDER -> List.of(guessed(damper, on));
        };
      }
    };
  }

  private Vector3 guessed(StbDampingDevice damper, Mounting on) {
    site.findings.warnOfMany("building.damper-action-unstated", damper);
    return on.axes().z();
  }

  /** The one plane of the girders that a stud joins, if there is one. */
  private Optional<Vector3> alongGirders(Mounting on) {
    Vector3 x = on.axes().x();
    List<Element> members =
        Stream.of(on.start(), on.end()).flatMap(joint -> floorMembersBeyond(joint, x)).toList();
    boolean hasGirder = members.stream().anyMatch(it -> it.kind() == MemberKind.GIRDER);
    List<Vector3> directions =
        members.stream()
            .filter(it -> !hasGirder || it.kind() == MemberKind.GIRDER)
            .map(it -> across(it.axes().x(), x))
            .toList();
    return directions.stream()
        .findFirst()
        .filter(first -> directions.stream().allMatch(it -> Math.abs(it.dot(first)) > PARALLEL))
        .map(
            first ->
                directions.stream()
                    .map(it -> it.times(Math.signum(it.dot(first))))
                    .reduce(Vector3.ZERO, Vector3::plus)
                    .unit());
  }

  /** At the joint, or at the far ends of the posts that are the stud's supports. */
  private Stream<Element> floorMembersBeyond(Joint joint, Vector3 axis) {
    List<Element> here = site.skeleton.elementsAt(joint);
    Stream<Element> candidates =
        here.stream().anyMatch(it -> it.kind().isFloorMember())
            ? here.stream()
            : here.stream()
                .flatMap(it -> it.member().joints())
                .flatMap(far -> site.skeleton.elementsAt(far).stream());
    return candidates.filter(
        it -> it.kind().isFloorMember() && Math.abs(it.axes().x().dot(axis)) < PARALLEL);
  }

  /** The unit vector across an axis that is nearest to a direction. */
  static Vector3 across(Vector3 direction, Vector3 axis) {
    return direction.minus(axis.times(direction.dot(axis))).unit();
  }
}
