package org.honegumi.frame;

/**
 * The shear stresses of a joint's X, Y and Z panels in N/mm²: τxz, τyz and τxy in the joint's axes.
 * A panel that is not there has NaN.
 */
public record PanelShear(double x, double y, double z) {}
