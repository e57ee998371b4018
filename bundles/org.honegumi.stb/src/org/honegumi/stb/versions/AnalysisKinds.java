package org.honegumi.stb.versions;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.honegumi.core.xml.XmlElement;

/**
 * The kind of element that an id of an analysis model names. Version 2.1 requires it where 2.0.2
 * may omit it, and it follows from the file wherever just one kind has that id.
 */
final class AnalysisKinds implements Conversion {
  private static final List<String> MEMBERS =
      List.of("StbColumn", "StbPost", "StbGirder", "StbBeam", "StbBrace", "StbSlab", "StbWall");

  @Override
  public void raise(XmlElement root, Findings findings) {
    List<XmlElement> models = root.select("StbAnaModels", "StbAnaModel");
    if (models.isEmpty()) {
      return;
    }
    Map<String, Set<Integer>> members = idsBelow(root, "StbModel", "StbMembers");
    members.keySet().retainAll(MEMBERS);
    Map<String, Set<Integer>> divided = idsBelow(root, "StbCalData", "StbCalCommon");
    divided.keySet().retainAll(List.of("StbCalColumn", "StbCalGirder"));
    Map<String, Set<Integer>> sections =
        idsByName(children(root.select("StbModel", "StbSections")));
    sections.keySet().removeIf(name -> !name.matches("StbSec(Column|Beam|Brace|Slab|Wall).+"));
    for (XmlElement model : models) {
      Map<String, Set<Integer>> elements = idsBelow(model, "StbAnaMembers");
      for (XmlElement mention :
          model.select("StbAnaStories", "StbAnaStory", "StbAnaMemberid_List", "StbAnaMemberid")) {
        fill(mention, "kind", List.of(Trees.whole(mention, "id")), elements);
      }
      for (XmlElement relation : children(model.children("StbAnaRelations"))) {
        List<Integer> ids = Trees.ids(List.of(relation));
        switch (relation.name()) {
          case "StbAnaMemberRel" -> fill(relation, "member_kind", ids, members);
          case "StbAnaCalMemberRel" -> fill(relation, "member_kind", ids, divided);
          case "StbAnaPropertyRel" -> fill(relation, "section_kind", ids, sections);
          default -> {
            // Nodes and storeys are of one kind.
          }
        }
      }
    }
  }

  @Override
  public void lower(XmlElement root) {
    // Version 2.0.2 takes the kinds as they are.
  }

  /** The ids of the elements in the containers that lie at a path. */
  static Map<String, Set<Integer>> idsBelow(XmlElement from, String... path) {
    return idsByName(grandchildren(from, path));
  }

  private static void fill(
      XmlElement element, String attribute, List<Integer> ids, Map<String, Set<Integer>> known) {
    if (!Trees.word(element, attribute).isEmpty()) {
      return;
    }
    List<String> kinds =
        known.keySet().stream().filter(kind -> known.get(kind).containsAll(ids)).toList();
    if (kinds.size() == 1) {
      element.set(attribute, kinds.getFirst());
    }
  }

  private static List<XmlElement> children(List<XmlElement> parents) {
    return parents.stream().flatMap(parent -> parent.elements().stream()).toList();
  }

  private static List<XmlElement> grandchildren(XmlElement from, String... path) {
    return children(children(from.select(path)));
  }

  private static Map<String, Set<Integer>> idsByName(List<XmlElement> elements) {
    Map<String, Set<Integer>> ids = new HashMap<>();
    for (XmlElement element : elements) {
      ids.computeIfAbsent(element.name(), _ -> new HashSet<>()).add(Trees.whole(element, "id"));
    }
    return ids;
  }
}
