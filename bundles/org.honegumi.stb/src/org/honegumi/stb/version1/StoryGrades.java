package org.honegumi.stb.version1;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.honegumi.core.xml.XmlElement;

/**
 * A section of 1.x with no concrete grade takes that of the storey that its {@code floor} names.
 * Version 2.1 goes by the member's nodes, which can give the storey above, so the section gets the
 * grade here.
 */
final class StoryGrades {
  private static final String GRADE = "strength_concrete";
  private static final List<String> SECTIONS =
      List.of(
          "StbSecColumn_RC",
          "StbSecColumn_SRC",
          "StbSecColumn_CFT",
          "StbSecBeam_RC",
          "StbSecBeam_SRC");

  private StoryGrades() {}

  /** For a tree that has the names of 2.0.2. */
  static void passToSections(XmlElement root, Findings findings) {
    List<XmlElement> stories = root.select("StbModel", "StbStories", "StbStory");
    if (stories.stream().noneMatch(story -> story.has(GRADE))) {
      return;
    }
    XmlElement common = root.child("StbCommon");
    Map<String, String> grades = new HashMap<>();
    for (XmlElement story : stories) {
      String grade = Values.text(story.has(GRADE) || common == null ? story : common, GRADE);
      grades.putIfAbsent(Values.text(story, "name"), grade);
    }
    for (String kind : SECTIONS) {
      for (XmlElement section : root.select("StbModel", "StbSections", kind)) {
        String floor = Values.text(section, "floor");
        String grade = grades.getOrDefault(floor, "");
        if (!section.has(GRADE) && !floor.isEmpty() && !grade.isEmpty()) {
          section.set(GRADE, grade);
          findings.inform("stb.v1-story-grade", section, grade, floor);
        }
      }
    }
  }
}
