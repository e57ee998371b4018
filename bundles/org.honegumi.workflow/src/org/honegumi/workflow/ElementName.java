package org.honegumi.workflow;

import java.util.Optional;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.StbNames;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.PlacedMember;
import org.honegumi.stb.model.StbFoundationColumn;
import org.honegumi.stb.model.StbNode;
import org.honegumi.stb.model.StbStory;

/**
 * An element as the result tables name it.
 *
 * @param kind such as {@code StbGirder}; {@code girder} does as well
 */
public record ElementName(String kind, int id) {
  Optional<Identified> findIn(StbIndex index) {
    return index.all(Identified.class).stream()
        .filter(
            element ->
                element instanceof PlacedMember
                    || element instanceof StbNode
                    || element instanceof StbStory
                    || element instanceof StbFoundationColumn)
        .filter(element -> element.getId() == id && isKindOf(element))
        .findFirst();
  }

  private boolean isKindOf(Identified element) {
    String name = StbNames.elementName(element);
    return name.equalsIgnoreCase(kind) || name.equalsIgnoreCase("Stb" + kind);
  }
}
