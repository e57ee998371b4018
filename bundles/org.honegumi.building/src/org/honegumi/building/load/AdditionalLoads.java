package org.honegumi.building.load;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Member;
import org.honegumi.building.geometry.Outline;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.geometry.Slab;
import org.honegumi.building.input.CalData;
import org.honegumi.building.weight.SlabTransfer;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.AreaLoadKind;
import org.honegumi.stb.model.BeamMember;
import org.honegumi.stb.model.CaseLoad;
import org.honegumi.stb.model.LoadCoordinates;
import org.honegumi.stb.model.StbBeam;
import org.honegumi.stb.model.StbCalAreaLoad;
import org.honegumi.stb.model.StbCalBeamMemberLoadArr;
import org.honegumi.stb.model.StbCalGirderMemberLoadArr;
import org.honegumi.stb.model.StbCalMemberLoad;
import org.honegumi.stb.model.StbCalNodePointLoadArr;
import org.honegumi.stb.model.StbCalPointLoad;
import org.honegumi.stb.model.StbCalSlabAreaLoadArr;
import org.honegumi.stb.model.StbGirder;
import org.honegumi.stb.model.StbNode;
import org.honegumi.stb.model.StbSlab;

/** The member, area and nodal loads of {@code StbCalData}. */
final class AdditionalLoads {
  private final Skeleton skeleton;
  private final SlabTransfer slabs;
  private final LoadCases cases;
  private final Findings findings;
  private final Set<CaseLoad> arranged = new HashSet<>();

  AdditionalLoads(Skeleton skeleton, SlabTransfer slabs, LoadCases cases, Findings findings) {
    this.skeleton = skeleton;
    this.slabs = slabs;
    this.cases = cases;
    this.findings = findings;
  }

  void add(CalData data) {
    data.forEach(
        StbCalGirderMemberLoadArr.class, StbCalMemberLoad.class, StbGirder.class, this::onMember);
    data.forEach(
        StbCalBeamMemberLoadArr.class, StbCalMemberLoad.class, StbBeam.class, this::onMember);
    data.forEach(StbCalSlabAreaLoadArr.class, StbCalAreaLoad.class, StbSlab.class, this::onSlab);
    data.forEach(StbCalNodePointLoadArr.class, StbCalPointLoad.class, StbNode.class, this::onNode);
    Stream.of(StbCalMemberLoad.class, StbCalAreaLoad.class, StbCalPointLoad.class)
        .<CaseLoad>flatMap(kind -> data.index().all(kind).stream())
        .filter(load -> !arranged.contains(load))
        .forEach(load -> findings.warnOfMany("building.load-not-arranged", load));
  }

  private void onMember(StbCalMemberLoad given, BeamMember target) {
    arranged.add(given);
    Optional<Member> member = skeleton.memberOf(target);
    if (member.isEmpty()) {
      findings.error("building.load-off-frame", given, StbNames.label(target));
      return;
    }
    Loads loads = new Loads();
    switch (given.getType()) {
      case DISTRIBUTED_UNIFORM -> member.get().elements().forEach(e -> addUniform(given, e, loads));
      case CONCENTRATED -> {
        addPoint(given, member.get(), given.getP1(), given.getP2(), loads);
        addPoint(given, member.get(), given.getP3(), given.getP4(), loads);
        addPoint(given, member.get(), given.getP5(), given.getP6(), loads);
      }
      default -> findings.error("building.load-type-not-supported", given, given.getType());
    }
    for (Loads receiver : cases.receiving(given)) {
      // Despite its name, isAddnode keeps a load out of the weights.
      if (!(given.isIsAddnode() && receiver == cases.seismicWeight())) {
        receiver.addAll(loads, 1);
      }
    }
  }

  private static void addUniform(StbCalMemberLoad given, Element element, Loads loads) {
    Vector3 along = element.axes().x();
    double loadedPart =
        given.getDirectionLoad() == LoadCoordinates.PROJECTION
            ? Math.hypot(along.x(), along.y())
            : 1;
    Vector3 intensity = direction(given, element).times(given.getP1() * loadedPart);
    loads.addDistributed(element, 0, element.length(), intensity, intensity);
  }

  private void addPoint(
      StbCalMemberLoad given, Member member, double force, double distance, Loads loads) {
    if (force == 0) {
      return;
    }
    Vector3 chord = member.end().at().minus(member.start().at()).unit();
    double position =
        given.getDirectionLoad() == LoadCoordinates.PROJECTION
            ? distance / Math.hypot(chord.x(), chord.y())
            : distance;
    if (!(position >= 0 && position <= member.length() + Joint.TOLERANCE)) {
      String name = StbNames.label(member.source());
      findings.error("building.load-beyond-member", given, name, distance, member.length());
      return;
    }
    Element element = member.elementAt(position);
    double at = Math.clamp(position - element.offset(), 0, element.length());
    loads.addPoint(element, at, direction(given, element).times(force));
  }

  private static Vector3 direction(StbCalMemberLoad given, Element element) {
    return given.getDirectionLoad() == LoadCoordinates.LOCAL
        ? element.axes().z().times(-1)
        : Loads.down(1);
  }

  private void onSlab(StbCalAreaLoad given, StbSlab target) {
    arranged.add(given);
    // A slab on the ground has a warning of its own.
    for (Slab slab : slabs.carried(target).stream().toList()) {
      Outline outline = slab.outline();
      if (given.getCoordinateLoad() == LoadCoordinates.LOCAL && !outline.isLevel()) {
        findings.error("building.load-type-not-supported", given, given.getCoordinateLoad());
      }
      double area =
          given.getCoordinateLoad() == LoadCoordinates.PROJECTION
              ? outline.planArea()
              : outline.area();
      double force = given.getType() == AreaLoadKind.UNIFORM ? given.getP1() * area : given.getP1();
      cases.receiving(given).forEach(receiver -> slabs.spread(slab, force, receiver));
    }
  }

  private void onNode(StbCalPointLoad given, StbNode target) {
    arranged.add(given);
    Joint joint = skeleton.joints().of(target.getId());
    if (!skeleton.frameJoints().contains(joint)) {
      findings.error("building.load-off-frame", given, StbNames.label(target));
      return;
    }
    Loads.JointLoad load =
        new Loads.JointLoad(
            new Vector3(given.getP1(), given.getP2(), given.getP3()),
            new Vector3(given.getP4(), given.getP5(), given.getP6()));
    cases.receiving(given).forEach(receiver -> receiver.addAtJoint(joint, load));
  }
}
