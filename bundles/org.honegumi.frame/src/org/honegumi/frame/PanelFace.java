package org.honegumi.frame;

/**
 * How the shear of a joint panel moves one end of a beam.
 *
 * @param end 0 or 1
 * @param motions for each freedom of the panel's inner node, six global displacements of that end
 */
record PanelFace(int end, int innerNode, double[][] motions) {}
