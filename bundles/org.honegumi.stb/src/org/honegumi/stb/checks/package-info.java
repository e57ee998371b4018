/** The checks of a model, and where they report. */
@NullMarked
package org.honegumi.stb.checks;

import org.jspecify.annotations.NullMarked;
