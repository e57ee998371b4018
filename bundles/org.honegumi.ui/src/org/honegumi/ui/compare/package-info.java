/** The Comparison view. */
@NullMarked
package org.honegumi.ui.compare;

import org.jspecify.annotations.NullMarked;
