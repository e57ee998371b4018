package org.honegumi.stb;

/** One load case of a {@link Combination}, with its factor. */
public record Term(String caseName, double factor) {}
