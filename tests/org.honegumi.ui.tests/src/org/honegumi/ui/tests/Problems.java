package org.honegumi.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.views.markers.MarkerItem;
import org.honegumi.ui.problems.ProblemsView;
import org.honegumi.ui.session.ProblemMarkers;

/** The Problems view, as a user works in it. */
final class Problems {
  private static final int ELEMENT = 1;
  private static final int CODE = 3;

  private Problems() {}

  static Tree tree() {
    return Workbench.controls(Workbench.show(ProblemsView.ID), Tree.class).getFirst();
  }

  /** Waits for rows with one of these codes, and selects them all. */
  static List<TreeItem> select(String... codes) {
    Tree tree = tree();
    assertThat(codes()).contains(codes);
    Workbench.await(
        "rows of " + List.of(codes),
        () -> isUpToDate() && Stream.of(codes).noneMatch(code -> rows(tree, code).isEmpty()));
    List<TreeItem> rows = Stream.of(codes).flatMap(code -> rows(tree, code).stream()).toList();
    tree.setSelection(rows.toArray(TreeItem[]::new));
    tree.notifyListeners(SWT.Selection, new Event());
    return rows;
  }

  static String element(TreeItem row) {
    return row.getText(ELEMENT);
  }

  private static List<TreeItem> rows(Tree tree, String code) {
    return Stream.of(tree.getItems()).filter(row -> row.getText(CODE).equals(code)).toList();
  }

  /** The view follows the markers after a delay. */
  private static boolean isUpToDate() {
    Set<IMarker> shown =
        Stream.of(tree().getItems())
            .map(row -> row.getData() instanceof MarkerItem item ? item.getMarker() : null)
            .collect(Collectors.toSet());
    return shown.equals(Set.copyOf(markers()));
  }

  static List<String> codes() {
    Workbench.settle();
    return markers().stream().map(marker -> marker.getAttribute(ProblemMarkers.CODE, "")).toList();
  }

  private static List<IMarker> markers() {
    try {
      return List.of(
          ResourcesPlugin.getWorkspace()
              .getRoot()
              .findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE));
    } catch (CoreException failure) {
      throw new AssertionError(failure);
    }
  }
}
