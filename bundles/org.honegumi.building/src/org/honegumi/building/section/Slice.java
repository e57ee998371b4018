package org.honegumi.building.section;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.building.bars.BarSet;
import org.honegumi.design.Concrete;
import org.honegumi.design.Profile;

/**
 * All that decides a member's section at one place.
 *
 * @param outer the concrete's figure; empty for steel and CFT
 * @param shift of that figure from the reference line
 * @param bars empty unless they count
 * @param concrete empty for a member of steel alone
 */
record Slice(
    EObject section,
    Optional<Profile> outer,
    Shift shift,
    SteelPart steel,
    Optional<BarSet> bars,
    Optional<Concrete> concrete,
    AddedThickness added,
    SectionRules rules) {
  static Slice ofSteel(EObject section, Profile profile) {
    return new Slice(
        section,
        Optional.empty(),
        Shift.NONE,
        SteelPart.Plain.of(SteelPiece.centred(profile, false)),
        Optional.empty(),
        Optional.empty(),
        AddedThickness.NONE,
        SectionRules.PLAIN);
  }
}
