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
    Finishes finishes = new Finishes(skeleton, data, findings);
    SlabOverlaps overlaps = new SlabOverlaps(geometry, slabs);
    Loads members = new Loads();
    new MemberWeight(skeleton, overlaps, finishes, data.options(), findings).addTo(members);
    frame.devices().weights().forEach((at, weight) -> members.addAtJoint(at, Loads.down(weight)));
    cases.dead().addAll(members, 1);
    cases.seismicWeight().addAll(members, 1);
    new FloorLoads(data, cases, findings).add(geometry, slabs, finishes);
    LoadPathWarnings.report(geometry, data.root().getStbModel(), findings);
    WallWeight walls = new WallWeight(skeleton, slabs, cases, findings);
    walls.addWalls(geometry.walls(), frame.walls(), finishes);
    walls.addParapets(data.index(), sections);
    new FoundationWeight(skeleton, overlaps, cases, findings).add(data.index(), sections);
    findings.assume("no-cladding");
  }
}
