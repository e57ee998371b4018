package org.honegumi.frame;

import java.util.List;

/**
 * The mechanics of a joint panel: a box that shears uniformly in up to three planes. The node moves
 * with its centre and turns by the mean of its faces. The three shear strains are the rotations of
 * an inner node of its own.
 *
 * @param innerNode counted after the model's nodes
 */
record Panel(
    PanelElement described, int innerNode, MemberAxes axes, double shearModulus, List<Web> webs) {

  /**
   * One plane of shear.
   *
   * @param direction 0, 1 or 2 for the X, Y or Z panel
   * @param halves half the box's size along the joint's axes
   * @param volume B·D·t
   */
  record Web(int direction, Vector3 halves, double volume) {
    /** Of a unit shear strain, the displacement at a point. */
    Vector3 shear(Vector3 at) {
      return switch (direction) {
        case 0 -> new Vector3(at.z() / 2, 0, at.x() / 2);
        case 1 -> new Vector3(0, at.z() / 2, at.y() / 2);
        default -> new Vector3(at.y() / 2, at.x() / 2, 0);
      };
    }

    Vector3 normal() {
      return List.of(Vector3.Y, Vector3.X, Vector3.Z).get(direction);
    }

    /** How far a line from the centre runs inside the box. */
    double face(Vector3 along) {
      return Math.min(
          halves.x() / Math.abs(along.x()),
          Math.min(halves.y() / Math.abs(along.y()), halves.z() / Math.abs(along.z())));
    }
  }

  /** Its deformations are strains times volumes, so that its stresses are the three τ. */
  Element element() {
    double[][] rows = new double[3][Nodes.FREEDOMS];
    double[][] stiffness = new double[3][3];
    for (Web web : webs) {
      rows[web.direction][3 + web.direction] = web.volume;
      stiffness[web.direction][web.direction] = shearModulus / web.volume;
    }
    return new Element(new int[] {innerNode}, rows, stiffness);
  }

  /** The length within the joint of a beam that leaves it along a line and bends about an axis. */
  double zone(Vector3 leaving, Vector3 bendingAxis) {
    double length = 0;
    for (Web web : webs) {
      double share = web.normal().dot(axes.toLocal(bendingAxis));
      length += share * share * web.face(axes.toLocal(leaving));
    }
    return length;
  }

  /** Where a beam that leaves along a line is joined, as its end 0 or 1. */
  PanelFace face(int end, Vector3 leaving) {
    Vector3 along = axes.toLocal(leaving);
    double[][] motions = new double[Nodes.FREEDOMS][Nodes.FREEDOMS];
    for (Web web : webs) {
      Vector3 moved = web.shear(along);
      Vector3 turn = moved.cross(along);
      // The face moves and turns; the beam's rigid zone carries that back to the node.
      Vector3 atNode = moved.minus(turn.cross(along)).times(web.face(along));
      axes.toGlobal(atNode).addTo(motions[3 + web.direction], 0);
      axes.toGlobal(turn).addTo(motions[3 + web.direction], 3);
    }
    return new PanelFace(end, innerNode, motions);
  }
}
