package org.honegumi.building.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.honegumi.building.findings.Findings;
import org.honegumi.building.section.Sections;
import org.honegumi.building.section.WallSection;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.model.StbWall;
import org.honegumi.stb.model.StbWallOffset;

/** Stands the model's walls in the skeleton. */
public final class Walls {
  private Walls() {}

  public static List<Wall> stand(
      StbIndex index, Skeleton skeleton, Sections sections, Findings findings) {
    List<Wall> walls = new ArrayList<>();
    for (StbWall source : index.all(StbWall.class)) {
      Optional<WallSection> section = sections.wall(source);
      Outline outline = Outline.of(source.getStbNodeIdOrder(), skeleton.joints());
      if (outline.corners().size() < 3
          || outline.area() < 1
          || outline.edges().stream().allMatch(Walls::isUpright)) {
        findings.error("building.bad-outline", source);
        continue;
      }
      if (source.getStbWallOffsetList() != null
          && source.getStbWallOffsetList().getStbWallOffset().stream().anyMatch(Walls::moves)) {
        findings.warnOfMany("building.offset-ignored", source);
      }
      double openArea = OpenArea.of(source, outline, sections, findings);
      boolean framed =
          outline.corners().size() == 4
              && outline.edges().stream().allMatch(edge -> along(edge, skeleton).isPresent());
      double clearArea = clearArea(outline, skeleton);
      section.ifPresent(
          found -> walls.add(new Wall(source, found, outline, clearArea, openArea, framed)));
    }
    return walls;
  }

  static boolean isUpright(Line edge) {
    return Math.abs(edge.direction().z()) > 0.9;
  }

  private static boolean moves(StbWallOffset offset) {
    return new Vector3(offset.getOffsetX(), offset.getOffsetY(), offset.getOffsetZ()).length()
        > Joint.TOLERANCE;
  }

  /** Half of each column is inside the outline, and all of the top girder: nodes are at its top. */
  private static double clearArea(Outline outline, Skeleton skeleton) {
    double height = outline.top() - outline.bottom();
    double length = outline.area() / height;
    Vector3 lengthwise = outline.areaVector().cross(Vector3.Z);
    if (height <= Joint.TOLERANCE || lengthwise.length() == 0) {
      return outline.area();
    }
    double middle = outline.bottom() + height / 2;
    double lostLength = 0;
    double lostHeight = 0;
    for (Line edge : outline.edges()) {
      Optional<Element> border = along(edge, skeleton).filter(e -> e.member().isConcrete());
      if (border.isPresent() && isUpright(edge)) {
        lostLength += border.get().halfExtent(lengthwise.unit());
      } else if (border.isPresent() && edge.middle().z() > middle) {
        lostHeight = Math.max(lostHeight, border.get().section().depth());
      }
    }
    return Math.max(0, length - lostLength) * Math.max(0, height - lostHeight);
  }

  /** An element at the middle of an edge that runs along it. */
  private static Optional<Element> along(Line edge, Skeleton skeleton) {
    Vector3 middle = edge.middle();
    return skeleton.elementsNear(List.of(middle)).stream()
        .filter(element -> element.kind() != MemberKind.BRACE)
        .filter(element -> edge.runsAlong(element.line()))
        .filter(element -> element.line().spans(middle, Joint.TOLERANCE))
        .findFirst();
  }
}
