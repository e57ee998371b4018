package org.honegumi.loads.problems;

import org.honegumi.core.Diagnostic;

/** A diagnostic with the text that an editor underlines for it. */
public record Problem(Diagnostic diagnostic, Span span) {}
