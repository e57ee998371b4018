/** Paints drawings with SWT, and lets the user zoom, pan and pick. */
@NullMarked
package org.honegumi.ui.diagram;

import org.jspecify.annotations.NullMarked;
