package org.honegumi.ui.fix;

import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.honegumi.stb.edit.fix.Offer;
import org.honegumi.stb.edit.fix.Question;
import org.honegumi.ui.Icon;
import org.honegumi.ui.Texts;
import org.honegumi.ui.editor.StbEditor;
import org.honegumi.ui.session.EditableModel;
import org.honegumi.ui.session.Validation;

/** Carries out one offer: asks its question, has its side effects confirmed, and edits. */
final class FixAction extends Action {
  private final StbEditor editor;
  private final Validation validation;
  private final Offer offer;
  private final String title;

  FixAction(StbEditor editor, Validation validation, Offer offer) {
    this.editor = editor;
    this.validation = validation;
    this.offer = offer;
    int places = offer.elements().size();
    title = places == 1 ? offer.label() : Texts.of("fix.places", offer.label(), places);
    // A trailing @ keeps one in the text from being read as the start of a key.
    setText(LegacyActionTools.escapeMnemonics(title) + (title.contains("@") ? "@" : ""));
    setImageDescriptor(Icon.FIX.descriptor());
  }

  @Override
  public void run() {
    Shell shell = editor.getSite().getShell();
    Optional<Question> question = offer.question();
    Optional<Object> answer = question.flatMap(asked -> Answers.ask(shell, title, asked));
    if (question.isPresent() && answer.isEmpty()
        || !SideEffects.accepted(shell, Texts.of("fix.title"), offer.sideEffects(), "button.fix")) {
      return;
    }
    // So that the change is seen, and Undo reaches it.
    editor.getSite().getPage().activate(editor);
    EditableModel model = validation.revision().model();
    // The file may have been reloaded while a dialog was open.
    if (!editor
        .session()
        .model()
        .map(EditableModel::revision)
        .equals(Optional.of(validation.revision()))) {
      MessageDialog.openError(shell, Texts.of("fix.title"), Texts.of("fix.outdated"));
      return;
    }
    model.execute(title, offer.command(model.domain(), answer.orElse(null)));
  }
}
