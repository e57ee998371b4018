package org.honegumi.building.device;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.section.CrossSection;
import org.honegumi.frame.MemberAxes;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.binding.Numbers;
import org.honegumi.stb.model.ColumnStructureKind;
import org.honegumi.stb.model.DamperMemberKind;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.StbDampingDevice;
import org.honegumi.stb.model.StbIsolatingDevice;
import org.honegumi.stb.model.StbSecIsolatingDevice;
import org.honegumi.stb.model.StbSecIsolatingDeviceSpecificationChange;
import org.honegumi.stb.options.DeviceOptions;

/** Reads the {@link Mounting} of a two-node device. */
final class Mountings {
  /**
   * One end as the file gives it.
   *
   * @param kind of its connection piece, if it has one
   */
  private record End(
      int nodeId,
      Vector3 offset,
      Optional<ColumnStructureKind> kind,
      int sectionId,
      double length) {}

  private final Site site;
  private final Identified device;
  private final boolean lying;

  private Mountings(Site site, Identified device, boolean lying) {
    this.site = site;
    this.device = device;
    this.lying = lying;
  }

  static Mounting of(StbIsolatingDevice it, Site site) {
    Mountings reader = new Mountings(site, it, false);
    End start = reader.end("Start");
    End end = reader.end("End");
    if (start.kind().isPresent()
        && end.kind().isPresent()
        && start.length() > 0 != end.length() > 0) {
      // One pedestal's length may be left to follow from the height of the bearing.
      double rest =
          reader.referencePoint(end).z()
              - reader.referencePoint(start).z()
              - reader.height(it)
              - start.length()
              - end.length();
      if (rest <= 0) {
        throw site.fault("building.device-too-short", it);
      }
      start = start.length() > 0 ? start : withLength(start, rest);
      end = end.length() > 0 ? end : withLength(end, rest);
    }
    return reader.mount(
        start, end, it.getRotate(), true, !it.getStbIsolatingDevicePosition().isEmpty());
  }

  static Mounting of(StbDampingDevice it, Site site) {
    Mountings reader = new Mountings(site, it, it.getTypeShape() == DamperMemberKind.GIRDER);
    return reader.mount(
        reader.end("Start"),
        reader.end("End"),
        it.getRotate(),
        it.getTypeShape() == DamperMemberKind.POST,
        !it.getStbDampingDevicePosition().isEmpty());
  }

  private static End withLength(End end, double length) {
    return new End(end.nodeId(), end.offset(), end.kind(), end.sectionId(), length);
  }

  private Mounting mount(End start, End end, double rotation, boolean upright, boolean spread) {
    Joint from = site.skeleton.joints().of(start.nodeId());
    Joint to = site.skeleton.joints().of(end.nodeId());
    if (from.equals(to)) {
      throw site.fault("building.device-too-short", device);
    }
    MemberAxes plain = MemberAxes.of(from.at(), to.at(), 0);
    // An upright's Y leans towards global Y however it leans; an element's y is level.
    double turn = upright ? Math.toDegrees(Math.atan2(plain.z().y(), plain.y().y())) : 0;
    Vector3 x = plain.x();
    if (spread
        || Stream.of(start, end).anyMatch(it -> it.offset().cross(x).length() > Joint.TOLERANCE)) {
      site.findings.warnOfMany("building.device-offset-ignored", device);
    }
    Mounting mounting =
        new Mounting(
            from,
            to,
            MemberAxes.of(from.at(), to.at(), rotation + turn),
            support(start, start.offset().dot(x), "connection_length_start"),
            support(end, -end.offset().dot(x), "connection_length_end"));
    if (mounting.body() <= 0 || mounting.hinge() <= 0 || mounting.hinge() >= mounting.length()) {
      throw site.fault("building.device-too-short", device);
    }
    return mounting;
  }

  private Mounting.Support support(End end, double offset, String lengthName) {
    if (end.kind().isEmpty()) {
      return new Mounting.Support(offset, 0, Optional.empty());
    }
    double length = site.positive(device, lengthName, end.length());
    if (end.kind().get() == ColumnStructureKind.UNDEFINED) {
      site.findings.warnOfMany("building.device-piece-undefined", device);
      return new Mounting.Support(offset, length, Optional.empty());
    }
    CrossSection section =
        Pieces.section(
            site, device, end.nodeId(), end.kind().get().getLiteral(), lying, end.sectionId());
    return new Mounting.Support(offset, length, Optional.of(section));
  }

  private double height(StbIsolatingDevice isolator) {
    EObject section =
        site.data.index().find(StbSecIsolatingDevice.class, isolator.getIdSection()).orElseThrow();
    return site.given(DeviceOptions.ISOLATOR_HEIGHT, isolator)
        .or(
            () ->
                StbIndex.within(section)
                    .all(StbSecIsolatingDeviceSpecificationChange.class)
                    .stream()
                    .filter(it -> it.getSpecificationChangeable().getLiteral().equals("HEIGHT"))
                    .flatMap(it -> Stream.ofNullable(Numbers.real(it.getValue())))
                    .findFirst())
        .orElseGet(() -> site.needed(DeviceOptions.ISOLATOR_HEIGHT, isolator));
  }

  private Vector3 referencePoint(End end) {
    return DeviceNodes.at(end.nodeId(), site.data.index()).plus(end.offset());
  }

  /** Isolators and dampers have the same attributes for their ends, and no common type. */
  private End end(String side) {
    boolean hasPiece = value(Boolean.class, "isMemberArrangement" + side);
    if (hasPiece && !(isSet("kindStructure" + side) && isSet("idSection" + side))) {
      throw site.fault("building.device-piece-incomplete", device);
    }
    return new End(
        value(Integer.class, "idNode" + side),
        new Vector3(
            value(Double.class, "offset" + side + "X"),
            value(Double.class, "offset" + side + "Y"),
            value(Double.class, "offset" + side + "Z")),
        hasPiece
            ? Optional.of(value(ColumnStructureKind.class, "kindStructure" + side))
            : Optional.empty(),
        value(Integer.class, "idSection" + side),
        value(Double.class, "connectionLength" + side));
  }

  private boolean isSet(String feature) {
    return device.eIsSet(device.eClass().getEStructuralFeature(feature));
  }

  private <T> T value(Class<T> type, String feature) {
    return type.cast(device.eGet(device.eClass().getEStructuralFeature(feature)));
  }
}
