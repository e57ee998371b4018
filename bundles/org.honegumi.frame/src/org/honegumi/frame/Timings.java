package org.honegumi.frame;

/** Seconds spent on ordering, on factoring, and on solving and checking all cases. */
public record Timings(double order, double factor, double solve) {}
