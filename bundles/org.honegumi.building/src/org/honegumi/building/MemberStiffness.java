package org.honegumi.building;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.honegumi.building.geometry.Element;
import org.honegumi.building.geometry.Member;
import org.honegumi.building.geometry.MemberKind;
import org.honegumi.building.stiffness.Beam;
import org.honegumi.design.SectionProperties;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.Identified;

/**
 * The properties that a member was solved with; at its middle, where they vary along it.
 *
 * @param kind such as {@code StbGirder}, or {@code StbCalGirder} for a split member
 * @param properties all 0 but the area for a truss, and for each diagonal of a wall
 * @param zoneStart the rigid length for bending about y
 */
public record MemberStiffness(
    String kind,
    int member,
    double e,
    double g,
    SectionProperties properties,
    double zoneStart,
    double zoneEnd) {

  public static List<MemberStiffness> of(Building building) {
    Map<Element, Beam> beams =
        building.frame().beams().stream().collect(Collectors.toMap(Beam::element, beam -> beam));
    Stream<MemberStiffness> ofBeams =
        building.geometry().skeleton().members().stream()
            .filter(member -> member.kind() != MemberKind.BRACE && !member.isMadeByRule())
            .map(member -> of(member, beams));
    Stream<MemberStiffness> ofParts =
        building.frame().parts().stream().flatMap(part -> part.stiffness().stream());
    return Stream.concat(ofBeams, ofParts.distinct()).toList();
  }

  private static MemberStiffness of(Member member, Map<Element, Beam> beams) {
    Identified named = member.split().orElse(member.source());
    return new MemberStiffness(
        StbNames.elementName(named),
        named.getId(),
        member.section().e(),
        member.section().g(),
        beams.get(member.elementAt(member.length() / 2)).properties(),
        beams.get(member.elements().getFirst()).start().aboutY().wholeZone(),
        beams.get(member.elements().getLast()).end().aboutY().wholeZone());
  }
}
