package org.honegumi.building.bars;

import org.eclipse.emf.ecore.EObject;
import org.honegumi.stb.model.SectionDefinition;
import org.jspecify.annotations.Nullable;

/**
 * The bars of one stretch of a section, before the concrete's size places them.
 *
 * @param arrangement a simple or a complex arrangement of a beam or a column
 * @param rules the member's entry in {@code StbApplyConditionsList}, or null for none
 */
public record BarSet(SectionDefinition section, EObject arrangement, @Nullable EObject rules) {}
