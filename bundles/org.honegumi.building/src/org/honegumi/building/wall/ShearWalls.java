package org.honegumi.building.wall;

import java.util.ArrayList;
import java.util.List;
import org.honegumi.building.device.Truss;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.geometry.BuildingGeometry;
import org.honegumi.building.geometry.Joint;
import org.honegumi.building.geometry.Wall;
import org.honegumi.building.model.FramePart;
import org.honegumi.building.section.WallSection;
import org.honegumi.stb.model.StbWall;

/** Replaces each shear wall by two diagonals of the same shear stiffness. */
final class ShearWalls {
  private static final double THINNEST = 120;
  private static final double LARGEST_OPENING_RATIO = 0.4;
  private static final double SHAPE_FACTOR = 1.2;

  private ShearWalls() {}

  static List<FramePart> diagonals(BuildingGeometry geometry, Findings findings) {
    List<FramePart> diagonals = new ArrayList<>();
    for (Wall wall : geometry.walls()) {
      List<Joint> corners =
          wall.source().getStbNodeIdOrder().stream()
              .map(geometry.skeleton().joints()::of)
              .distinct()
              .toList();
      if (!isShearWall(wall) || !geometry.skeleton().frameJoints().containsAll(corners)) {
        findings.warnOfMany("building.wall-weight-only", wall.source());
        continue;
      }
      findings.warnOfMany("building.wall-as-braces", wall.source());
      WallSection section = wall.section();
      for (int i = 0; i < 2; i++) {
        diagonals.add(
            new Truss(
                wall.source(),
                corners.get(i),
                corners.get(i + 2),
                section.e(),
                section.g(),
                diagonalArea(wall)));
      }
    }
    return diagonals;
  }

  private static boolean isShearWall(Wall wall) {
    StbWall source = wall.source();
    double slits =
        source.getSlitUpper()
            + source.getSlitBottom()
            + source.getSlitLeft()
            + source.getSlitRight();
    return wall.framed()
        && slits == 0
        && wall.section().thickness() >= THINNEST
        && openingRatio(wall) <= LARGEST_OPENING_RATIO;
  }

  /** r0 = √(h0·l0 / h·l). */
  private static double openingRatio(Wall wall) {
    return Math.sqrt(wall.openArea() / wall.outline().area());
  }

  /** From K = r·G·t·l / (κ·h) = 2·E·A·l² / d³, with r = 1 − 1.25·r0. */
  private static double diagonalArea(Wall wall) {
    double height = wall.topEdge().middle().z() - wall.bottomEdge().middle().z();
    double length = wall.outline().area() / height;
    WallSection section = wall.section();
    double reduction = 1 - 1.25 * openingRatio(wall);
    double stiffness =
        reduction * section.g() * section.thickness() * length / (SHAPE_FACTOR * height);
    return stiffness
        * Math.pow(Math.hypot(length, height), 3)
        / (2 * section.e() * length * length);
  }
}
