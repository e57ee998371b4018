package org.honegumi.building.seismic;

import org.honegumi.building.geometry.Joint;
import org.honegumi.design.ShapeFactors;
import org.honegumi.frame.Vector3;

/**
 * How one storey answers the design earthquake, in N, mm and rad. A value that cannot be worked out
 * is NaN.
 *
 * @param story the name of the floor at its foot
 * @param weight the seismic weight of the floor at its head
 * @param drift the largest drift angle of its columns
 * @param rs the stiffness ratio, 剛性率
 * @param group empty where the building is one seismic group
 * @param carriedWeight that of its head and of all above it
 * @param force on the floor at its head
 * @param ultimateShear Qud, with the C0 for the lateral strength
 * @param reWithWalls Re with the stiffness of the walls outside the frame
 */
public record StoryResult(
    String caseName,
    String story,
    double weight,
    double ai,
    double ci,
    double shear,
    double drift,
    double rs,
    double height,
    String group,
    StoryRole role,
    double carriedWeight,
    double force,
    double ultimateShear,
    Balance balance,
    double reWithWalls) {
  /**
   * The storey in plan.
   *
   * @param centreOfMass of all that it carries
   * @param stiffness along the load
   * @param eccentricity across the load
   */
  public record Balance(
      Vector3 centreOfMass,
      Vector3 centreOfRigidity,
      double stiffness,
      double eccentricity,
      double elasticRadius) {
    double ratio() {
      return elasticRadius > Joint.TOLERANCE ? eccentricity / elasticRadius : Double.NaN;
    }
  }

  /** The eccentricity ratio, 偏心率. */
  public double re() {
    return balance.ratio();
  }

  /** Of an ordinary storey only, as the mean in Rs is theirs. */
  public double fs() {
    return role == StoryRole.ORDINARY ? ShapeFactors.fs(rs) : Double.NaN;
  }

  public double fe() {
    return ShapeFactors.fe(re());
  }

  /** The shape factor, 形状係数. */
  public double fes() {
    return fs() * fe();
  }
}
