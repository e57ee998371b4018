package org.honegumi.building.stiffness;

import static org.honegumi.building.Sketch.at;

import java.util.List;
import org.honegumi.building.Sketch;
import org.honegumi.building.Solved;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.Progress;
import org.honegumi.frame.LineElement;
import org.honegumi.frame.SectionForces;
import org.honegumi.frame.Vector3;
import org.honegumi.loads.Script;
import org.honegumi.stb.Arrangements;
import org.honegumi.stb.Containers;
import org.honegumi.stb.StbDocument;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.LoadCaseCategory;
import org.honegumi.stb.model.LoadCaseKind;
import org.honegumi.stb.model.StbAnaBeam;
import org.honegumi.stb.model.StbCalLoadCase;
import org.honegumi.stb.model.StbCalNodeRestriction;
import org.honegumi.stb.model.StbCalPointLoad;
import org.honegumi.stb.model.StbFactory;
import org.honegumi.stb.model.StbPackage;
import org.honegumi.workflow.AnalysisSource;
import org.honegumi.workflow.Workflow;

/** Small frames and conditions whose answers can be worked by hand. */
final class Rig {
  /** Of Fc24: 33,500 × (23/24)² × (24/60)^(1/3). */
  static final double E = 22_668.95;

  static final double G = E / 2.4;

  /** Of the 400 × 700 girder. */
  static final double EI = E * 400 * 700 * 700 * 700 / 12;

  static final double GAS = G * 400 * 700 / 1.2;
  static final Vector3 HEAD = at(0, 0, 4000);
  static final Vector3 TIP = at(3000, 0, 4000);

  private Rig() {}

  /** A column of 600 × 600 and 4 m, from node 1 up to node 2. */
  static Sketch column(String attributes) {
    return new Sketch().column(at(0, 0, 0), HEAD, 1, attributes);
  }

  /** That column with a girder of 3 m along X, which ends at node 3. */
  static Sketch bracket(String girderAttributes) {
    return column("").girder(HEAD, TIP, 1, girderAttributes);
  }

  /** Two such columns 6 m apart, with no girder yet. Node 4 is the second head. */
  static Sketch twoColumns() {
    return column("").column(at(6000, 0, 0), at(6000, 0, 4000), 1, "");
  }

  /** Solves with the case Push: 10 kN on a node, against {@code fx} or {@code fz}. */
  static Solved push(Sketch sketch, String script, String direction, int node) {
    return push(sketch.document(), script, direction, node);
  }

  /** The same with node 2 fixed. */
  static Solved heldAndPushed(Sketch sketch, String script, String direction, int node) {
    StbDocument document = sketch.document();
    StbCalNodeRestriction fixed = StbFactory.eINSTANCE.createStbCalNodeRestriction();
    fixed.setId(1);
    Containers.add(document.root(), fixed);
    Arrangements.add(
        document.root(), StbPackage.eINSTANCE.getStbCalNodeRestrictionArr(), 1, List.of(2));
    return push(document, script, direction, node);
  }

  private static Solved push(StbDocument document, String script, String direction, int node) {
    StbCalLoadCase loadCase = StbFactory.eINSTANCE.createStbCalLoadCase();
    loadCase.setId(1);
    loadCase.setName("Push");
    loadCase.setCategory(LoadCaseCategory.ANALYSIS);
    loadCase.setKind(LoadCaseKind.OTHER);
    StbCalPointLoad load = StbFactory.eINSTANCE.createStbCalPointLoad();
    load.setId(1);
    load.setIdLoadcase(1);
    load.setP1(direction.equals("fx") ? -1e4 : 0);
    load.setP3(direction.equals("fz") ? -1e4 : 0);
    Containers.add(document.root(), loadCase);
    Containers.add(document.root(), load);
    Arrangements.add(
        document.root(), StbPackage.eINSTANCE.getStbCalNodePointLoadArr(), 1, List.of(node));
    Diagnostics diagnostics = new Diagnostics();
    Script options = script.isEmpty() ? null : new Script("rig.loads", script);
    return new Solved(
        Workflow.analyze(document, options, AnalysisSource.REBUILD, diagnostics, Progress.NONE),
        diagnostics);
  }

  /** The tip deflection of a cantilever of the girder's section under 10 kN. */
  static double cantilever(double length) {
    return 1e4 * (Math.pow(length, 3) / (3 * EI) + length / GAS);
  }

  static double drop(Solved solved, int node) {
    return -solved.result("Push").displacement(node)[2];
  }

  /** {@code conditions} go into StbCalCondition, and {@code arrangements} after it. */
  static String stated(String conditions, String arrangements) {
    return "<StbCalCondition>"
        + conditions
        + "</StbCalCondition><StbCalConditionArrangements>"
        + arrangements
        + "</StbCalConditionArrangements>";
  }

  /** Gives definition 1 of a kind such as {@code GirderRigidzone} to the ids of one list. */
  static String arranged(String kind, String list, String ids) {
    return "<StbCal%1$sArr><StbCal%1$sList>1</StbCal%1$sList><StbCal%1$s%2$s>%3$s</StbCal%1$s%2$s></StbCal%1$sArr>"
        .formatted(kind, list, ids);
  }

  /** One definition in its container, given to member 1. */
  static String onFirst(String container, String kind, String attributes) {
    return stated(
        "<StbCal%1$s><StbCal%2$s id='1' %3$s/></StbCal%1$s>".formatted(container, kind, attributes),
        arranged(kind, "MemList", "1"));
  }

  static StbAnaBeam beam(Solved solved, String kind, int id) {
    return all(solved, StbAnaBeam.class).stream()
        .filter(it -> it.getId() == solved.elements(kind, id).getFirst().id())
        .findFirst()
        .orElseThrow();
  }

  static <T> List<T> all(Solved solved, Class<T> type) {
    return StbIndex.within(solved.building().model()).all(type);
  }

  /** The row of the case Push at a distance from the start of a member. */
  static SectionForces rowAt(Solved solved, String kind, int id, double position) {
    double passed = 0;
    for (LineElement element : solved.elements(kind, id)) {
      for (SectionForces row : solved.result("Push").forces(element)) {
        if (Math.abs(passed + row.position() - position) < 1e-6) {
          return row;
        }
      }
      passed += element.length();
    }
    throw new AssertionError("No row at " + position);
  }
}
