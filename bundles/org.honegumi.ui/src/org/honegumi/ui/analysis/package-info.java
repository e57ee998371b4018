/** Starts an analysis, and shows its state, its assumptions and its storey results. */
@NullMarked
package org.honegumi.ui.analysis;

import org.jspecify.annotations.NullMarked;
