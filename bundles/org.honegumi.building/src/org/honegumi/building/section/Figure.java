package org.honegumi.building.section;

import java.util.List;
import org.honegumi.design.Profile;

/**
 * A section of a line member as its definition gives it, before a member sets lengths and grade.
 *
 * @param concrete empty for steel and CFT
 * @param steel empty for RC
 * @param outerToInner the runs go from the building's outer end, not from the member's start
 */
record Figure(
    Structure structure,
    List<Run<Profile>> concrete,
    List<Run<SteelPart>> steel,
    boolean outerToInner) {}
