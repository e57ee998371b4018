package org.honegumi.stb.versions;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.honegumi.core.xml.XmlElement;

/**
 * Relations between an analysis model and the building. Version 2.0.2 has one element for all
 * members and one for all properties; 2.1 has one for each kind.
 */
final class AnalysisRelations implements Conversion {
  /**
   * A relation of 2.1, named after the analysis element that it speaks of.
   *
   * @param accepts the kinds of member or section that it may name, as a pattern
   */
  private record Relation(String element, String idAttribute, String accepts) {
    boolean isOfProperty() {
      return element.endsWith("Property");
    }

    String oldName() {
      return isOfProperty() ? "StbAnaPropertyRel" : "StbAnaMemberRel";
    }

    String oldId() {
      return isOfProperty() ? "id_ana_property" : "id_ana_member";
    }

    String kindAttribute() {
      return isOfProperty() ? "section_kind" : "member_kind";
    }
  }

  /** The more special first, since ids of different kinds may coincide. */
  private static final List<Relation> RELATIONS =
      List.of(
          new Relation("StbAnaTruss", "id_ana_truss", "StbBrace"),
          new Relation("StbAnaWall", "id_ana_wall", "StbWall"),
          new Relation("StbAnaPlaneTriangle", "id_ana_slab", "StbSlab"),
          new Relation("StbAnaPlaneRectangle", "id_ana_slab", "StbSlab"),
          new Relation("StbAnaBeam", "id_ana_beam", "Stb.+"),
          new Relation("StbAnaTrussProperty", "id_ana_truss_property", "StbSecBrace_S"),
          new Relation("StbAnaWallProperty", "id_ana_wall_property", "StbSecWall_RC"),
          new Relation("StbAnaPlaneProperty", "id_ana_slab_property", "StbSecSlab.+"),
          new Relation(
              "StbAnaBeamProperty", "id_ana_beam_property", "StbSec(Column|Beam|Brace).+"));

  @Override
  public void raise(XmlElement root, Findings findings) {
    for (XmlElement model : root.select("StbAnaModels", "StbAnaModel")) {
      Map<String, Set<Integer>> ids = AnalysisKinds.idsBelow(model, "StbAnaMembers");
      ids.putAll(AnalysisKinds.idsBelow(model, "StbAnaProperties"));
      for (XmlElement relations : model.children("StbAnaRelations")) {
        relations.children().removeIf(relation -> !raise(relation, ids, findings));
        Trees.sort(relations, Trees.schemaOrder(relations));
      }
    }
  }

  /** Gives false for a relation that 2.1 cannot express. */
  private static boolean raise(XmlElement old, Map<String, Set<Integer>> ids, Findings findings) {
    if (!old.is("StbAnaMemberRel") && !old.is("StbAnaPropertyRel")) {
      return true;
    }
    for (Relation relation : RELATIONS) {
      if (old.is(relation.oldName())
          && Trees.word(old, relation.kindAttribute()).matches("(?i)" + relation.accepts())
          && ids.getOrDefault(relation.element(), Set.of())
              .contains(Trees.whole(old, relation.oldId()))) {
        old.rename(relation.element() + "Rel")
            .renameAttribute(relation.oldId(), relation.idAttribute());
        return true;
      }
    }
    findings.leftOut(old);
    return false;
  }

  @Override
  public void lower(XmlElement root) {
    for (XmlElement relations : root.select("StbAnaModels", "StbAnaModel", "StbAnaRelations")) {
      for (Relation relation : RELATIONS) {
        for (XmlElement newer : relations.children(relation.element() + "Rel")) {
          newer
              .rename(relation.oldName())
              .renameAttribute(relation.idAttribute(), relation.oldId());
        }
      }
    }
  }
}
