package org.honegumi.building.seismic;

import java.util.Comparator;
import java.util.List;
import org.honegumi.building.geometry.Floors;
import org.honegumi.building.model.ModelDraft;
import org.honegumi.frame.Vector3;
import org.honegumi.stb.model.AnaMemberKind;
import org.honegumi.stb.model.StbAnaMemberid;
import org.honegumi.stb.model.StbAnaStory;
import org.honegumi.stb.model.StbAnaStoryRel;
import org.honegumi.stb.model.StbFactory;
import org.honegumi.stb.model.StbStory;

/** Writes a storey as a {@code StbAnaStory}, with the elements that cross its mid-height. */
final class StoryWriter {
  private static final StbFactory FACTORY = StbFactory.eINSTANCE;

  private StoryWriter() {}

  static void write(Story story, StoryElements elements, Floors floors, ModelDraft draft) {
    StbAnaStory written = FACTORY.createStbAnaStory();
    written.setName(story.label());
    written.setRepresentHeight(story.height());
    written.setSumWeight(story.carried());
    written.setStbAnaMemberidList(FACTORY.createStbAnaMemberidList());
    List<StoryElements.Riser> risers = elements.cut(story, story.middle());
    for (StoryElements.Riser riser : risers) {
      StbAnaMemberid member = FACTORY.createStbAnaMemberid();
      member.setId(riser.element().getId());
      member.setKind(AnaMemberKind.get(riser.kind()));
      written.getStbAnaMemberidList().getStbAnaMemberid().add(member);
    }
    Vector3 centre = story.carriedMass().centre();
    risers.stream()
        .flatMap(riser -> elements.columnEnds(riser).stream())
        .filter(_ -> story.role() != StoryRole.ISOLATION)
        .min(
            Comparator.comparingDouble(
                ends -> Vector3.Z.cross(ends.getLast().at().minus(centre)).length()))
        .ifPresent(
            ends -> {
              written.setIdNodeLower(ends.getFirst().id());
              written.setIdNodeUpper(ends.getLast().id());
              written.setDriftAngleHeight(ends.getLast().at().z() - ends.getFirst().at().z());
            });
    int id = draft.addNumbered(written);
    List<Integer> storyIds = floors.storiesOf(story.foot()).stream().map(StbStory::getId).toList();
    if (!storyIds.isEmpty()) {
      StbAnaStoryRel relation = FACTORY.createStbAnaStoryRel();
      relation.setIdAnaStory(id);
      relation.setValue(storyIds);
      draft.add(relation);
    }
  }
}
