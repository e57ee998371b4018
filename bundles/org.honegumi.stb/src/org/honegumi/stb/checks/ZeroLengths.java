package org.honegumi.stb.checks;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.stb.ModelChecks;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.binding.Layout;
import org.honegumi.stb.model.BeamMember;
import org.honegumi.stb.model.ColumnMember;
import org.honegumi.stb.model.StbBrace;
import org.honegumi.stb.model.StbNode;
import org.honegumi.stb.model.StbParapet;
import org.honegumi.stb.model.StbStripFooting;

/** A line member whose two nodes lie at one place. */
final class ZeroLengths {
  private ZeroLengths() {}

  static void check(StbIndex model, CheckReport report) {
    for (EObject column : model.all(ColumnMember.class)) {
      check(column, "id_node_bottom", "id_node_top", model, report);
    }
    for (Class<? extends EObject> type :
        List.of(BeamMember.class, StbBrace.class, StbStripFooting.class, StbParapet.class)) {
      for (EObject member : model.all(type)) {
        check(member, "id_node_start", "id_node_end", model, report);
      }
    }
  }

  private static void check(
      EObject member, String startName, String endName, StbIndex model, CheckReport report) {
    StbNode start = node(member, startName, model).orElse(null);
    StbNode end = node(member, endName, model).orElse(null);
    if (start != null && end != null) {
      double inPlan = Math.hypot(end.getX() - start.getX(), end.getY() - start.getY());
      if (Math.hypot(inPlan, end.getZ() - start.getZ()) < ModelChecks.SHORTEST_MEMBER) {
        report.error("stb.zero-length", member, start.getId(), end.getId());
      }
    }
  }

  /** Empty where another check has the word: a missing node, or one without coordinates. */
  private static Optional<StbNode> node(EObject member, String name, StbIndex model) {
    EAttribute reference = Layout.of(member.eClass()).attributes().get(name);
    return model
        .find(StbNode.class, (Integer) member.eGet(reference))
        .filter(
            node -> member.eIsSet(reference) && node.isSetX() && node.isSetY() && node.isSetZ());
  }
}
