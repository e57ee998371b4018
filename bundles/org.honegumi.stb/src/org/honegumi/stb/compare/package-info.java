/** Compares two models by what they mean. See docs/comparison.md. */
@NullMarked
package org.honegumi.stb.compare;

import org.jspecify.annotations.NullMarked;
