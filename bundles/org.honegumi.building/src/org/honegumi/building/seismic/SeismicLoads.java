package org.honegumi.building.seismic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.BuildingGeometry;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Floor;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.MemberKind;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.load.Loads;
import org.honegumi.building.stiffness.Supports;
import org.honegumi.design.SeismicCoefficients;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.StoryKind;

/** Storey shears by the Ai distribution, applied to each floor's joints as their weights are. */
final class SeismicLoads {
  private final Skeleton skeleton;
  private final Supports supports;
  private final List<Floor> floors;
  private final Map<Floor, Map<Joint, Double>> weights = new HashMap<>();
  private final Findings findings;

  /** The floor at ground level, and the roof under any penthouse. */
  private final int ground;

  private final int roof;

  SeismicLoads(
      BuildingGeometry geometry, Supports supports, Loads seismicWeight, Findings findings) {
    this.skeleton = geometry.skeleton();
    this.supports = supports;
    this.floors = geometry.floors().all();
    this.findings = findings;
    for (Map.Entry<Joint, Double> at : seismicWeight.weightsAtJoints().entrySet()) {
      geometry
          .floors()
          .sharesOf(at.getKey())
          .forEach(
              (floor, share) ->
                  weights
                      .computeIfAbsent(floor, _ -> new LinkedHashMap<>())
                      .put(at.getKey(), share * at.getValue()));
    }
    int top = floors.size() - 1;
    ground = IntStream.range(0, top).filter(i -> is(i, StoryKind.BASEMENT)).max().orElse(-1) + 1;
    roof = IntStream.range(ground + 1, top).filter(this::bearsPenthouse).findFirst().orElse(top);
  }

  /** Adds the forces of one direction, and returns its storeys from the lowest up. */
  List<StoryShear> add(SeismicDirection direction, StbIndex index, Loads loads) {
    double height = floors.get(roof).level() - floors.get(ground).level();
    SeismicConditions conditions =
        SeismicConditions.of(direction, height, steelPart(height), index, findings);
    findings.assume("seismic-forces", floors.get(ground).name());
    List<StoryShear> stories = new ArrayList<>();
    double shearAbove = 0;
    double carried = 0;
    Vector3 moment = Vector3.ZERO;
    for (int foot = floors.size() - 2; foot >= 0; foot--) {
      Floor head = floors.get(foot + 1);
      carried += weight(head);
      for (Map.Entry<Joint, Double> entry : weightsOn(head).entrySet()) {
        moment = moment.plus(entry.getKey().at().times(entry.getValue()));
      }
      double shear = shear(foot, carried, shearAbove, conditions);
      distribute(head, direction.vector().times(shear - shearAbove), loads);
      double ci = shear / carried;
      stories.addFirst(
          new StoryShear(
              direction,
              floors.get(foot),
              head,
              ground <= foot && foot < roof,
              weight(head),
              ci / conditions.baseCoefficient(),
              ci,
              shear,
              moment.times(1 / carried)));
      shearAbove = shear;
    }
    return stories;
  }

  /** The floors above the lowest whose weight is not positive, which no formula can take. */
  List<String> weightlessFloors() {
    return floors.stream().skip(1).filter(floor -> !(weight(floor) > 0)).map(Floor::name).toList();
  }

  /** The top floor, if it is of kind PENTHOUSE although no storey is taken for one. */
  List<String> penthousesWithoutStorey() {
    return roof == floors.size() - 1 && is(roof, StoryKind.PENTHOUSE)
        ? List.of(floors.get(roof).name())
        : List.of();
  }

  private double shear(int foot, double carried, double shearAbove, SeismicConditions conditions) {
    Floor head = floors.get(foot + 1);
    if (foot >= roof) {
      findings.assume("penthouse", floors.get(foot).name(), conditions.penthouse());
      return conditions.zone() * conditions.penthouse() * carried;
    }
    if (foot < ground) {
      findings.assume("basement", floors.get(foot).name());
      double depth = floors.get(ground).level() - head.level();
      return shearAbove + conditions.zone() * SeismicCoefficients.basement(depth) * weight(head);
    }
    double aboveGround = floors.stream().skip(ground + 1).mapToDouble(this::weight).sum();
    double ai = SeismicCoefficients.ai(carried / aboveGround, conditions.period());
    return conditions.baseCoefficient() * ai * carried;
  }

  private void distribute(Floor floor, Vector3 force, Loads loads) {
    // A force at a support would pass the storey by.
    List<Map.Entry<Joint, Double>> held =
        weightsOn(floor).entrySet().stream()
            .filter(entry -> !skeleton.hasOnlyBraces(entry.getKey()))
            .filter(entry -> supports.at(entry.getKey()).isEmpty())
            .toList();
    var pushed = held.isEmpty() ? List.copyOf(weightsOn(floor).entrySet()) : held;
    double total = pushed.stream().mapToDouble(Map.Entry::getValue).sum();
    pushed.forEach(it -> loads.addAtJoint(it.getKey(), force.times(it.getValue() / total)));
  }

  /** The part of the height taken by storeys most of whose columns are steel. */
  private double steelPart(double height) {
    List<Element> columns =
        skeleton.elements().stream().filter(e -> e.kind() == MemberKind.COLUMN).toList();
    double steel = 0;
    for (int foot = ground; foot < roof; foot++) {
      double bottom = floors.get(foot).level();
      double top = floors.get(foot + 1).level();
      int steelMajority =
          columns.stream()
              .filter(column -> column.line().crosses((bottom + top) / 2))
              .mapToInt(column -> column.member().isConcrete() ? -1 : 1)
              .sum();
      steel += steelMajority > 0 ? top - bottom : 0;
    }
    return height > 0 ? steel / height : 0;
  }

  private Map<Joint, Double> weightsOn(Floor floor) {
    return weights.getOrDefault(floor, Map.of());
  }

  private double weight(Floor floor) {
    return weightsOn(floor).values().stream().mapToDouble(Double::doubleValue).sum();
  }

  /** SS7 marks the floor that a penthouse stands on. A file may mark its top floor instead. */
  private boolean bearsPenthouse(int floor) {
    return is(floor, StoryKind.PENTHOUSE)
        || is(floor, StoryKind.ROOF) && is(floor + 1, StoryKind.PENTHOUSE);
  }

  private boolean is(int floor, StoryKind kind) {
    return floors.get(floor).kind() == kind;
  }
}
