package org.honegumi.stb;

import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.Messages;
import org.honegumi.stb.binding.Repeats;

/** Where the checks report. A message's first argument is the label of its object. */
record CheckReport(StbDocument document, Diagnostics diagnostics, Repeats warnings) {
  private static final Messages MESSAGES = Messages.of(CheckReport.class);

  /** Each error is reported at its own place. */
  void error(String code, EObject object, Object... details) {
    diagnostics.add(MESSAGES.error(code, document.locate(object), arguments(object, details)));
  }

  /** Warnings are folded into one where code, class and {@code subject} agree. */
  void warning(String code, String subject, EObject object, Object... details) {
    warnings.add(
        code + object.eClass().getName() + " " + subject,
        () -> MESSAGES.warning(code, document.locate(object), arguments(object, details)));
  }

  int lineOf(EObject object) {
    return document.locate(object).line();
  }

  private static Object[] arguments(EObject object, Object[] details) {
    return Stream.concat(Stream.of(StbNames.label(object)), Stream.of(details)).toArray();
  }
}
