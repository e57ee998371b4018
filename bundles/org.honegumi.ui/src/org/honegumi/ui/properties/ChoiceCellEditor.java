package org.honegumi.ui.properties;

import java.util.List;
import org.eclipse.jface.viewers.ComboBoxCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.widgets.Composite;
import org.honegumi.ui.Texts;
import org.jspecify.annotations.Nullable;

/** A drop-down list whose value is the chosen text, and which applies a choice at once. */
final class ChoiceCellEditor extends ComboBoxCellEditor {
  private final List<String> choices;

  ChoiceCellEditor(Composite parent, List<String> choices) {
    super(
        parent,
        choices.stream()
            .map(choice -> choice.isEmpty() ? Texts.of("value.not-set") : choice)
            .toArray(String[]::new),
        SWT.READ_ONLY);
    this.choices = choices;
    CCombo combo = (CCombo) getControl();
    combo.setVisibleItemCount(15);
    combo.addListener(
        SWT.Selection,
        _ -> {
          if (!combo.getListVisible()) {
            fireApplyEditorValue();
          }
        });
  }

  @Override
  protected Object doGetValue() {
    int index = ((CCombo) getControl()).getSelectionIndex();
    return index < 0 ? "" : choices.get(index);
  }

  @Override
  protected void doSetValue(@Nullable Object text) {
    super.doSetValue(text == null ? -1 : choices.indexOf(text));
  }
}
