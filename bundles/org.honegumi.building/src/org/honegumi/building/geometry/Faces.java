package org.honegumi.building.geometry;

/**
 * Where a member leaves what it frames into, as the file draws them, with all offsets.
 *
 * @param start from its start node inward to the face there, in mm; negative if the face lies
 *     behind the node, as the top of a dropped girder does for the column on it
 * @param end the same from its end node
 * @param clearLength from face to face, and never negative
 */
public record Faces(double start, double end, double clearLength) {}
