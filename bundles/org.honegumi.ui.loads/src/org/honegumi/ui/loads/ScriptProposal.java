package org.honegumi.ui.loads;

import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.honegumi.loads.editor.Completion;
import org.jspecify.annotations.Nullable;

/**
 * A proposal that stays right while the user types on.
 *
 * @param askedAt the caret when the proposal was made
 */
record ScriptProposal(Completion completion, int askedAt)
    implements ICompletionProposal, ICompletionProposalExtension2 {
  @Override
  public boolean validate(IDocument document, int caret, @Nullable DocumentEvent event) {
    int start = completion.replaced().offset();
    return start <= caret
        && caret <= document.getLength()
        && completion.continues(document.get().substring(start, caret));
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int stateMask, int caret) {
    replace(viewer.getDocument(), caret - askedAt);
  }

  @Override
  public void apply(IDocument document) {
    replace(document, 0);
  }

  private void replace(IDocument document, int typedSince) {
    try {
      document.replace(
          completion.replaced().offset(),
          completion.replaced().length() + typedSince,
          completion.text());
    } catch (BadLocationException failure) {
      ILog.get().error("The text changed under a proposal", failure);
    }
  }

  @Override
  public Point getSelection(IDocument document) {
    return new Point(completion.replaced().offset() + completion.text().length(), 0);
  }

  @Override
  public String getDisplayString() {
    return completion.text();
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {
    // A proposal shows no preview.
  }

  @Override
  public void unselected(ITextViewer viewer) {
    // A proposal shows no preview.
  }

  @Override
  public @Nullable String getAdditionalProposalInfo() {
    return null;
  }

  @Override
  public @Nullable Image getImage() {
    return null;
  }

  @Override
  public @Nullable IContextInformation getContextInformation() {
    return null;
  }
}
