package org.honegumi.frame;

/** An element of the model with its mechanics. */
record Part(FrameElement described, Element mechanics) {}
