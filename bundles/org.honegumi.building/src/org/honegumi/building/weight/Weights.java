package org.honegumi.building.weight;

import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.BuildingGeometry;
import org.honegumi.building.geometry.Skeleton;
import org.honegumi.building.input.CalData;
import org.honegumi.building.load.LoadCases;
import org.honegumi.building.load.Loads;
import org.honegumi.building.section.Sections;
import org.honegumi.building.stiffness.Frame;

/** Puts a building's own weight, its finishes and its live loads into their cases. */
public final class Weights {
  private Weights() {}

  public static void add(
      BuildingGeometry geometry,
      Frame frame,
      Sections sections,
      CalData data,
      SlabTransfer slabs,
      LoadCases cases,
      Findings findings) {
    Skeleton skeleton = geometry.skeleton();
    MemberWeight.add(skeleton, frame.slabAction(), cases.dead());
    frame
        .devices()
        .weights()
        .forEach((joint, weight) -> cases.dead().addAtJoint(joint, Loads.down(weight)));
    cases.seismicWeight().addAll(cases.dead(), 1);
    findings.assume("self-weight");
    FloorLoads.add(geometry.slabs(), slabs, data, cases, findings);
    LoadPathWarnings.report(geometry, data.root().getStbModel(), findings);
    AttachedWeight attached = new AttachedWeight(skeleton, slabs, cases, findings);
    attached.addWalls(geometry.walls(), frame);
    attached.addParapets(data.index(), sections);
    attached.addFoundations(data.index(), sections);
  }
}
