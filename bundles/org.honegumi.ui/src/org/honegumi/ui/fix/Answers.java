package org.honegumi.ui.fix;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IInputValidator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.honegumi.stb.edit.AttributeValues;
import org.honegumi.stb.edit.InvalidValueException;
import org.honegumi.stb.edit.fix.Question;
import org.honegumi.ui.Texts;

/** The dialogs in which a fix asks. Nothing is filled in or chosen beforehand. */
final class Answers {
  private Answers() {}

  /** Empty if the user cancels. */
  static Optional<Object> ask(Shell shell, String prompt, Question question) {
    return switch (question) {
      case Question.Typed typed -> type(shell, prompt, typed.attribute());
      case Question.OneOf list -> new ChoiceDialog(shell, prompt, list.choices()).ask();
    };
  }

  private static Optional<Object> type(Shell shell, String prompt, EAttribute attribute) {
    AtomicReference<Optional<Object>> value = new AtomicReference<>(Optional.empty());
    IInputValidator reader =
        text -> {
          try {
            value.set(text.isBlank() ? Optional.empty() : AttributeValues.parse(attribute, text));
            // An empty message disables the button without scolding.
            return value.get().isPresent() ? null : "";
          } catch (InvalidValueException refusal) {
            return refusal.getMessage();
          }
        };
    boolean isNumber =
        EcoreUtil.wrapperClassFor(attribute.getEAttributeType().getInstanceClass()) == Double.class;
    InputDialog dialog =
        new InputDialog(
            shell,
            Texts.of("fix.title"),
            isNumber ? Texts.of("fix.units", prompt) : prompt,
            "",
            reader) {
          @Override
          public void create() {
            super.create();
            getButton(IDialogConstants.CANCEL_ID).setText(Texts.of("button.cancel"));
            validateInput();
          }
        };
    return dialog.open() == Window.OK ? value.get() : Optional.empty();
  }
}
