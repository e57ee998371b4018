package org.honegumi.ui.session;

import java.util.Collections;
import java.util.List;
import org.honegumi.drawing.Marks;
import org.honegumi.drawing.elevation.Framework;
import org.honegumi.stb.StbIndex;
import org.honegumi.stb.edit.StbLabels;

/**
 * What the views look up in a model. It is made off the UI thread after each edit.
 *
 * @param fullestAxis the index of the axis with the most members, which is shown first
 */
public record Survey(
    EditableModel.Revision revision, Framework framework, StbLabels labels, int fullestAxis) {
  static Survey of(EditableModel model) {
    return model.read(
        document -> {
          StbIndex index = StbIndex.of(document.root());
          Framework framework = Framework.of(document.root(), index);
          StbLabels labels = new StbLabels(index, member -> Marks.section(member, index));
          return new Survey(model.revision(), framework, labels, fullestAxis(framework));
        });
  }

  private static int fullestAxis(Framework framework) {
    List<Integer> counts =
        framework.axes().stream().map(axis -> framework.membersOn(axis).size()).toList();
    return counts.isEmpty() ? 0 : counts.indexOf(Collections.max(counts));
  }
}
