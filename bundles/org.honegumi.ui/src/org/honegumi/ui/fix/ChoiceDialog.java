package org.honegumi.ui.fix;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.honegumi.stb.edit.fix.Question;
import org.honegumi.ui.TextFilter;
import org.honegumi.ui.Texts;
import org.jspecify.annotations.Nullable;

/** One of many choices, found by typing. The platform's list dialog would choose the first. */
final class ChoiceDialog extends Dialog {
  private final String prompt;
  private final List<Question.Choice> choices;
  private Optional<Object> chosen = Optional.empty();

  ChoiceDialog(Shell shell, String prompt, List<Question.Choice> choices) {
    super(shell);
    this.prompt = prompt;
    this.choices = choices;
  }

  /** Empty if the user cancels. */
  Optional<Object> ask() {
    return open() == OK ? chosen : Optional.empty();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(Texts.of("fix.title"));
    Composite area = (Composite) super.createDialogArea(parent);
    new Label(area, SWT.NONE)
        .setText(
            LegacyActionTools.escapeMnemonics(
                choices.isEmpty() ? Texts.of("fix.no-choice", prompt) : prompt));
    Text filter = TextFilter.field(area);
    TableViewer list = new TableViewer(area, SWT.BORDER | SWT.VIRTUAL | SWT.SINGLE);
    GridDataFactory.fillDefaults().grab(true, true).hint(520, 300).applyTo(list.getControl());
    list.setContentProvider(ArrayContentProvider.getInstance());
    list.setLabelProvider(LabelProvider.createTextProvider(row -> ((Question.Choice) row).label()));
    list.setInput(choices);
    list.addSelectionChangedListener(
        event -> choose((Question.Choice) event.getStructuredSelection().getFirstElement()));
    list.addDoubleClickListener(_ -> okPressed());
    filter.addListener(
        SWT.KeyDown,
        key -> {
          if (key.keyCode == SWT.ARROW_DOWN) {
            list.getControl().setFocus();
          }
        });
    filter.addModifyListener(
        _ -> {
          TextFilter words = TextFilter.of(filter.getText());
          List<Question.Choice> left =
              choices.stream().filter(choice -> words.matches(choice.label())).toList();
          list.setInput(left);
          List<Question.Choice> named =
              left.stream()
                  .filter(
                      it ->
                          left.size() == 1 || it.label().equalsIgnoreCase(filter.getText().strip()))
                  .toList();
          list.setSelection(new StructuredSelection(named));
        });
    return area;
  }

  private void choose(Question.@Nullable Choice choice) {
    chosen = Optional.ofNullable(choice).map(Question.Choice::value);
    getButton(IDialogConstants.OK_ID).setEnabled(chosen.isPresent());
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, IDialogConstants.OK_LABEL, true).setEnabled(false);
    createButton(parent, IDialogConstants.CANCEL_ID, Texts.of("button.cancel"), false);
  }
}
