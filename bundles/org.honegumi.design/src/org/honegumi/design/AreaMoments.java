package org.honegumi.design;

/** The integrals of 1, y, z, y² and z² over a plane area. They add and subtract as areas do. */
record AreaMoments(double area, double y, double z, double yy, double zz) {
  static final AreaMoments NONE = new AreaMoments(0, 0, 0, 0, 0);

  /** The triangle from the origin to an edge; positive when the edge runs anticlockwise. */
  static AreaMoments underEdge(double y1, double z1, double y2, double z2) {
    double twiceArea = y1 * z2 - y2 * z1;
    return new AreaMoments(
        twiceArea / 2,
        twiceArea * (y1 + y2) / 6,
        twiceArea * (z1 + z2) / 6,
        twiceArea * (y1 * y1 + y1 * y2 + y2 * y2) / 12,
        twiceArea * (z1 * z1 + z1 * z2 + z2 * z2) / 12);
  }

  /** A sector about the origin; positive when the sweep is anticlockwise. Angles are radians. */
  static AreaMoments sector(double radius, double from, double sweep) {
    double to = from + sweep;
    double cube = radius * radius * radius;
    double skew = (Math.sin(2 * to) - Math.sin(2 * from)) / 2;
    return new AreaMoments(
        radius * radius * sweep / 2,
        cube * (Math.sin(to) - Math.sin(from)) / 3,
        cube * (Math.cos(from) - Math.cos(to)) / 3,
        cube * radius * (sweep + skew) / 8,
        cube * radius * (sweep - skew) / 8);
  }

  /** An area whose centroid lies at the origin. */
  static AreaMoments centred(SectionProperties section) {
    return new AreaMoments(section.area(), 0, 0, section.iz(), section.iy());
  }

  AreaMoments plus(AreaMoments other) {
    return new AreaMoments(
        area + other.area, y + other.y, z + other.z, yy + other.yy, zz + other.zz);
  }

  AreaMoments minus(AreaMoments other) {
    return new AreaMoments(
        area - other.area, y - other.y, z - other.z, yy - other.yy, zz - other.zz);
  }

  AreaMoments moved(double dy, double dz) {
    return new AreaMoments(
        area,
        y + area * dy,
        z + area * dz,
        yy + 2 * dy * y + area * dy * dy,
        zz + 2 * dz * z + area * dz * dz);
  }

  /** The properties about the centroid, with those that do not follow from the area alone. */
  SectionProperties properties(double shearAreaY, double shearAreaZ, double j) {
    return new SectionProperties(
        area, shearAreaY, shearAreaZ, zz - z * z / area, yy - y * y / area, j);
  }
}
