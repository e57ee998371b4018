package org.honegumi.ui.diagram;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A labelled drop-down list of names. */
public final class Selector {
  private final Combo combo;

  /** {@code chosen} runs for the user's own choices only. */
  public Selector(Composite parent, String label, int width, Runnable chosen) {
    new Label(parent, SWT.NONE).setText(label);
    combo = new Combo(parent, SWT.READ_ONLY);

    combo.setVisibleItemCount(20);
    GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(combo);
    combo.addListener(SWT.Selection, _ -> chosen.run());
  }

  /** Offers these names, and stays on the chosen one where it is still among them. */
  public void offer(List<String> names, int otherwise) {
    if (!names.equals(List.of(combo.getItems()))) {
      int same = names.indexOf(combo.getText());
      combo.setItems(names.toArray(String[]::new));
      combo.select(same >= 0 ? same : otherwise);
    }
    combo.setEnabled(!names.isEmpty());
  }

  /** -1 while there is nothing to choose. */
  public int index() {
    return combo.getSelectionIndex();
  }

  public void select(int index) {
    combo.select(index);
  }
}
