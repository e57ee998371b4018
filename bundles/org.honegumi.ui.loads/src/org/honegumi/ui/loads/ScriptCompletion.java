package org.honegumi.ui.loads;

import java.util.List;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.honegumi.loads.Script;
import org.honegumi.loads.editor.Completion;
import org.jspecify.annotations.Nullable;

/** Completes a script. The generic editor asks for proposals off the UI thread. */
public final class ScriptCompletion implements IContentAssistProcessor {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int caret) {
    return OpenScript.of(viewer.getDocument()).map(OpenScript::text).stream()
        .flatMap(script -> complete(script, caret).stream())
        .map(completion -> new ScriptProposal(completion, caret))
        .toArray(ICompletionProposal[]::new);
  }

  private static List<Completion> complete(Script script, int caret) {
    // The user may have deleted text since asking.
    return caret > script.text().length() ? List.of() : OpenScript.SERVICES.complete(script, caret);
  }

  @Override
  public IContextInformation @Nullable [] computeContextInformation(ITextViewer viewer, int caret) {
    return null;
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[] {'"'};
  }

  @Override
  public char @Nullable [] getContextInformationAutoActivationCharacters() {
    return null;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  @Override
  public @Nullable IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
