package org.honegumi.ui.problems;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.views.markers.MarkerSupportView;
import org.honegumi.core.Diagnostic;
import org.honegumi.ui.MenuItems;
import org.honegumi.ui.Texts;
import org.honegumi.ui.editor.StbEditor;
import org.honegumi.ui.fix.FixMenu;
import org.honegumi.ui.session.ProblemMarkers;

/** All problem markers in one list. The platform's own view folds them away into groups. */
public final class ProblemsView extends MarkerSupportView {
  public static final String ID = "org.honegumi.ui.problems";

  public ProblemsView() {
    super("org.honegumi.ui.problemsGenerator");
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    Tree tree = treeIn(parent).orElseThrow();
    showRowsAsToolTips(tree);
    // The platform's menu is English, and its fixes cannot be undone as one step.
    MenuItems.attach(tree, this::fill);
    FixMenu.openOnKey(getSite(), tree);
  }

  private static Optional<Tree> treeIn(Control control) {
    return switch (control) {
      case Tree tree -> Optional.of(tree);
      case Composite parent ->
          Stream.of(parent.getChildren()).flatMap(child -> treeIn(child).stream()).findFirst();
      default -> Optional.empty();
    };
  }

  private void fill(IMenuManager menu) {
    Map<IResource, List<Diagnostic>> selected = new LinkedHashMap<>();
    for (IMarker marker : getSelectedMarkers()) {
      selected
          .computeIfAbsent(marker.getResource(), _ -> new ArrayList<>())
          .add(ProblemMarkers.diagnostic(marker));
    }
    selected.forEach(
        (file, diagnostics) -> {
          if (selected.size() > 1) {
            FixMenu.note(menu, file.getName());
          }
          StbEditor.allOpen()
              .filter(editor -> editor.session().file().resource().equals(file))
              .findFirst()
              .ifPresentOrElse(
                  editor -> FixMenu.fill(menu, editor, checked -> checked.flawsOf(diagnostics)),
                  () -> FixMenu.note(menu, Texts.of("fix.none")));
          menu.add(new Separator());
        });
    menu.add(MenuItems.command(getSite(), IWorkbenchCommandConstants.EDIT_COPY, "menu.copy"));
    menu.add(
        MenuItems.command(
            getSite(), IWorkbenchCommandConstants.EDIT_SELECT_ALL, "menu.select-all"));
  }

  /** A message that lists members is longer than any column. */
  private static void showRowsAsToolTips(Tree tree) {
    tree.addListener(
        SWT.MouseMove,
        event -> {
          TreeItem row = tree.getItem(new Point(event.x, event.y));
          String text = row == null ? null : row.getText(0);
          if (!Objects.equals(text, tree.getToolTipText())) {
            tree.setToolTipText(text);
          }
        });
  }
}
