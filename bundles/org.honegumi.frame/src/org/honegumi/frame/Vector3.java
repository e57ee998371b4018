package org.honegumi.frame;

/** A point, a direction, a force or a moment. */
public record Vector3(double x, double y, double z) {
  public static final Vector3 ZERO = new Vector3(0, 0, 0);
  public static final Vector3 X = new Vector3(1, 0, 0);
  public static final Vector3 Y = new Vector3(0, 1, 0);
  public static final Vector3 Z = new Vector3(0, 0, 1);

  /** The three values from {@code offset} on. */
  public static Vector3 of(double[] values, int offset) {
    return new Vector3(values[offset], values[offset + 1], values[offset + 2]);
  }

  public Vector3 plus(Vector3 other) {
    return new Vector3(x + other.x, y + other.y, z + other.z);
  }

  public Vector3 minus(Vector3 other) {
    return new Vector3(x - other.x, y - other.y, z - other.z);
  }

  public Vector3 times(double factor) {
    return new Vector3(x * factor, y * factor, z * factor);
  }

  public double dot(Vector3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Vector3 cross(Vector3 other) {
    return new Vector3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  /** The same direction with length 1; the zero vector has none and is refused. */
  public Vector3 unit() {
    double length = length();
    if (!(length > 0)) {
      throw new IllegalArgumentException("No direction: " + this);
    }
    return new Vector3(x / length, y / length, z / length);
  }

  public boolean isFinite() {
    return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z);
  }

  void addTo(double[] values, int offset) {
    values[offset] += x;
    values[offset + 1] += y;
    values[offset + 2] += z;
  }
}
