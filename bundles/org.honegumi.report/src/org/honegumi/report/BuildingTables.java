package org.honegumi.report;

import java.util.List;
import java.util.Locale;
import org.honegumi.building.MemberStiffness;
import org.honegumi.building.seismic.StoryResult;
import org.honegumi.design.SectionProperties;

/** The tables that only a building has. */
public final class BuildingTables {
  private static final String STIFFNESS = "stiffness";
  private static final String STORIES = "stories";

  public static final List<String> NAMES = List.of(STIFFNESS, STORIES);

  private BuildingTables() {}

  public static Table stiffness(List<MemberStiffness> members) {
    return Table.of(
        STIFFNESS,
        "kind,member,E,G,A,Ay,Az,Iy,Iz,J,zone_start,zone_end",
        () -> members.stream().map(BuildingTables::row));
  }

  public static Table stories(List<StoryResult> stories) {
    return Table.of(
        STORIES,
        "case,story,weight,Ai,Ci,shear,drift,Rs,Re,height,Fs,Fe,Fes,group,role,"
            + "carried_weight,force,Qud,mass_x,mass_y,rigidity_x,rigidity_y,stiffness,"
            + "eccentricity,elastic_radius,Re_with_walls",
        () -> stories.stream().map(BuildingTables::row));
  }

  private static List<Object> row(MemberStiffness member) {
    SectionProperties section = member.properties();
    return List.of(
        member.kind(),
        member.member(),
        member.e(),
        member.g(),
        section.area(),
        section.shearAreaY(),
        section.shearAreaZ(),
        section.iy(),
        section.iz(),
        section.j(),
        member.zoneStart(),
        member.zoneEnd());
  }

  private static List<Object> row(StoryResult story) {
    StoryResult.Balance balance = story.balance();
    return List.of(
        story.caseName(),
        story.story(),
        story.weight(),
        story.ai(),
        story.ci(),
        story.shear(),
        story.drift(),
        story.rs(),
        story.re(),
        story.height(),
        story.fs(),
        story.fe(),
        story.fes(),
        story.group(),
        story.role().name().toLowerCase(Locale.ROOT),
        story.carriedWeight(),
        story.force(),
        story.ultimateShear(),
        balance.centreOfMass().x(),
        balance.centreOfMass().y(),
        balance.centreOfRigidity().x(),
        balance.centreOfRigidity().y(),
        balance.stiffness(),
        balance.eccentricity(),
        balance.elasticRadius(),
        story.reWithWalls());
  }
}
