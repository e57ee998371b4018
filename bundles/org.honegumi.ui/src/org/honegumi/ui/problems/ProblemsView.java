package org.honegumi.ui.problems;

import org.eclipse.ui.views.markers.MarkerSupportView;

/** All problem markers in one list. The platform's own view folds them away into groups. */
public final class ProblemsView extends MarkerSupportView {
  public static final String ID = "org.honegumi.ui.problems";

  public ProblemsView() {
    super("org.honegumi.ui.problemsGenerator");
  }
}
