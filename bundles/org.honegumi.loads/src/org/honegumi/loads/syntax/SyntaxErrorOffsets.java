package org.honegumi.loads.syntax;

import org.antlr.runtime.CommonToken;
import org.antlr.runtime.RecognitionException;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;

/** Keeps the token at which the parser failed: Xtext hangs the error on a node nearby. */
public final class SyntaxErrorOffsets extends SyntaxErrorMessageProvider {
  private static final String CODE = "loads.syntax";

  @Override
  public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
    RecognitionException failure = context.getRecognitionException();
    int offset =
        failure != null
                && failure.token instanceof CommonToken token
                && token.getType() != org.antlr.runtime.Token.EOF
            ? token.getStartIndex()
            : Integer.MAX_VALUE;
    return new SyntaxErrorMessage(
        context.getDefaultMessage(), CODE, new String[] {String.valueOf(offset)});
  }

  /** Where the parser failed, or {@link Integer#MAX_VALUE} for the end of the text. */
  static int of(INode errorNode) {
    SyntaxErrorMessage error = errorNode.getSyntaxErrorMessage();
    return CODE.equals(error.getIssueCode())
        ? Integer.parseInt(error.getIssueData()[0])
        : errorNode.getOffset();
  }
}
