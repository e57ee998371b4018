package org.honegumi.frame;

/**
 * The member of the building that an element stands for.
 *
 * @param kind such as {@code StbGirder}
 */
public record MemberRef(String kind, int id) {}
