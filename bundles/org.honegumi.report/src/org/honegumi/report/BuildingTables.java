package org.honegumi.report;

import java.util.List;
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
        "case,story,weight,Ai,Ci,shear,drift,Rs,Re,height",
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
        story.height());
  }
}
