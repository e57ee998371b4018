package org.honegumi.stb.rules;

import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * How an object fails a demand.
 *
 * @param feature the object's own attribute or child that is at fault, or null if no single one is
 * @param text in the user's language
 */
record Breach(Kind kind, @Nullable EStructuralFeature feature, Wording.Deferred text) {
  /** The diagnostics that the rules give. */
  enum Kind {
    REQUIRED("stb.rule-required"),
    FORBIDDEN("stb.rule-forbidden"),
    VALUE("stb.rule-value"),
    PARTS("stb.rule-parts");

    private final String code;

    Kind(String code) {
      this.code = code;
    }

    String code() {
      return code;
    }

    Breach at(@Nullable EStructuralFeature feature, String key, Object... arguments) {
      return new Breach(
          this, feature, new Wording.Deferred(() -> Wording.MESSAGES.text(key, arguments)));
    }
  }
}
