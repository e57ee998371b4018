package org.honegumi.frame;

/**
 * What one case does to a {@code StbAnaStory}, along global X and Y. What the model does not give
 * the means for is NaN.
 *
 * @param shearX N, positive under loads toward +X
 * @param driftX mm, the upper node against the lower
 */
public record StoryResponse(double shearX, double shearY, double driftX, double driftY) {}
