package org.honegumi.ui.properties;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheetSorter;
import org.honegumi.ui.UiThread;
import org.honegumi.ui.session.HistoryActions;
import org.honegumi.ui.session.ModelSession;

/** Lists attributes in their source's order, follows the model, and keeps undo at hand. */
public final class ModelPropertiesPage extends PropertySheetPage {
  private final ModelSession session;

  public ModelPropertiesPage(ModelSession session) {
    this.session = session;
    setPropertySourceProvider(
        object ->
            object instanceof EObject element
                ? session.model().map(model -> new ElementProperties(model, element)).orElse(null)
                : null);
    setSorter(
        new PropertySheetSorter() {
          @Override
          public int compare(IPropertySheetEntry first, IPropertySheetEntry second) {
            return 0;
          }
        });
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    Tree table = (Tree) getControl();
    // ST-Bridge's names are long and its values short.
    table.addListener(
        SWT.Resize,
        _ -> {
          int width = table.getClientArea().width;
          table.getColumn(0).setWidth(width * 3 / 5);
          table.getColumn(1).setWidth(width - table.getColumn(0).getWidth() - 4);
        });
    session.follow(
        table,
        change -> {
          if (change == ModelSession.Change.EDITED) {
            // Not at once: the edit may come from a cell editor that is still closing.
            UiThread.later(() -> refreshUnlessClosed(table));
          }
        });
  }

  /** For several elements the view would show the first one's values as if all shared them. */
  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {
    boolean several = selection instanceof IStructuredSelection rows && rows.size() > 1;
    super.selectionChanged(part, several ? StructuredSelection.EMPTY : selection);
  }

  private void refreshUnlessClosed(Tree table) {
    if (!table.isDisposed()) {
      refresh();
    }
  }

  @Override
  public void setActionBars(IActionBars bars) {
    super.setActionBars(bars);
    HistoryActions history = new HistoryActions(session, getControl());
    bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), history.undo());
    bars.setGlobalActionHandler(ActionFactory.REDO.getId(), history.redo());
  }
}
