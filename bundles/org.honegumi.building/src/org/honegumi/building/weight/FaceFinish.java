package org.honegumi.building.weight;

import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.findings.Findings;
import org.honegumi.stb.model.BeamFinishFaces;
import org.honegumi.stb.model.ColumnFinishFaces;
import org.honegumi.stb.model.WallFinishFaces;

/**
 * The finish of a concrete member, a slab or a wall.
 *
 * @param weight in N/mm² of finished face
 * @param sides how many of a beam's or a wall's sides it covers, or what part of a column's girth
 * @param soffit what part of a beam's underside it covers
 */
record FaceFinish(EObject origin, double weight, double sides, double soffit) {
  static FaceFinish ofBeam(EObject origin, double weight, BeamFinishFaces faces) {
    return switch (faces) {
      case BOTHSIDE -> new FaceFinish(origin, weight, 2, 0);
      case ONESIDE -> new FaceFinish(origin, weight, 1, 0);
      case BOTHSIDE_BOTTOM -> new FaceFinish(origin, weight, 2, 1);
      case ONESIDE_HALFBOTTOM -> new FaceFinish(origin, weight, 1, 0.5);
      case NONE -> new FaceFinish(origin, weight, 0, 0);
    };
  }

  static FaceFinish ofColumn(EObject origin, double weight, ColumnFinishFaces faces) {
    return switch (faces) {
      case _4SIDES -> new FaceFinish(origin, weight, 1, 0);
      case _2SIDES -> new FaceFinish(origin, weight, 0.5, 0);
      case NONE -> new FaceFinish(origin, weight, 0, 0);
    };
  }

  static FaceFinish ofWall(EObject origin, double weight, WallFinishFaces faces) {
    return switch (faces) {
      case BOTHSIDE -> new FaceFinish(origin, weight, 2, 0);
      case ONESIDE -> new FaceFinish(origin, weight, 1, 0);
      case NONE -> new FaceFinish(origin, weight, 0, 0);
    };
  }

  /** The weight is that of all its finishes together. */
  static FaceFinish ofSlab(EObject origin, double weight) {
    return new FaceFinish(origin, weight, 1, 0);
  }

  /** Of a slab or a wall, in N/mm². */
  double perArea() {
    return weight * sides;
  }

  FaceFinish warnedOfIfNegative(Findings findings) {
    if (weight < 0) {
      findings.warnOfMany("building.weight-negative", origin);
    }
    return this;
  }
}
