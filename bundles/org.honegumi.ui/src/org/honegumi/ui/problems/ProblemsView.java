package org.honegumi.ui.problems;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.views.markers.MarkerSupportView;

/** All problem markers in one list. The platform's own view folds them away into groups. */
public final class ProblemsView extends MarkerSupportView {
  public static final String ID = "org.honegumi.ui.problems";

  public ProblemsView() {
    super("org.honegumi.ui.problemsGenerator");
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    showRowsAsToolTips(parent);
  }

  /** A message that lists members is longer than any column. */
  private static void showRowsAsToolTips(Control control) {
    if (control instanceof Tree tree) {
      tree.addListener(
          SWT.MouseMove,
          event -> {
            TreeItem row = tree.getItem(new Point(event.x, event.y));
            String text = row == null ? null : row.getText(0);
            if (!Objects.equals(text, tree.getToolTipText())) {
              tree.setToolTipText(text);
            }
          });
    } else if (control instanceof Composite composite) {
      Stream.of(composite.getChildren()).forEach(ProblemsView::showRowsAsToolTips);
    }
  }
}
