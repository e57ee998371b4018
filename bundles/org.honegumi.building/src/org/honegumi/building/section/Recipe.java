package org.honegumi.building.section;

import java.util.Optional;
import org.honegumi.design.Concrete;
import org.honegumi.stb.model.SectionDefinition;

/**
 * All that a member's section depends on, but for its length and where it changes.
 *
 * @param concrete empty for a member of steel alone
 */
record Recipe(
    SectionDefinition section,
    Optional<Concrete> concrete,
    AddedThickness added,
    SectionRules rules) {}
