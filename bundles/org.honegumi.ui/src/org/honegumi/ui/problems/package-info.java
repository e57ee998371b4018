/** The Problems view. */
@NullMarked
package org.honegumi.ui.problems;

import org.jspecify.annotations.NullMarked;
