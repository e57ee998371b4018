package org.honegumi.frame;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.honegumi.core.Diagnostics;
import org.honegumi.core.InvalidInputException;
import org.honegumi.core.Location;
import org.honegumi.core.Messages;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.StbAnaModel;

/** Reports what is wrong with an object of the analysis model, naming it in the message. */
final class Findings {
  static final Messages MESSAGES = Messages.of(Findings.class);

  private final Function<EObject, Location> locator;
  private final Diagnostics diagnostics;

  Findings(Function<EObject, Location> locator, Diagnostics diagnostics) {
    this.locator = locator;
    this.diagnostics = diagnostics;
  }

  /** In every message, {0} is the subject's name and the details follow. */
  void error(String code, EObject subject, Object... details) {
    diagnostics.add(MESSAGES.error(code, locator.apply(subject), arguments(subject, details)));
  }

  void warning(String code, EObject subject, Object... details) {
    diagnostics.add(MESSAGES.warning(code, locator.apply(subject), arguments(subject, details)));
  }

  void info(String code, EObject subject, Object... details) {
    diagnostics.add(MESSAGES.info(code, locator.apply(subject), arguments(subject, details)));
  }

  InvalidInputException fatal(String code, EObject subject, Object... details) {
    return diagnostics.fatal(
        MESSAGES.error(code, locator.apply(subject), arguments(subject, details)));
  }

  void stopOnErrors() {
    diagnostics.stopOnErrors();
  }

  /** Such as {@code StbAnaBeam 3}, or {@code StbAnaLoadCase 1 / StbAnaLoadNode} without an id. */
  static String name(EObject object) {
    String type = object.eClass().getName();
    if (object instanceof Identified identified && ModelIndex.hasOwnId(object)) {
      return type + " " + identified.getId();
    }
    EObject owner = object.eContainer();
    return owner == null || object instanceof StbAnaModel ? type : name(owner) + " / " + type;
  }

  private static Object[] arguments(EObject subject, Object[] details) {
    return Stream.concat(Stream.of(name(subject)), Arrays.stream(details)).toArray();
  }
}
