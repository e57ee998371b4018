/** Drawings as lists of shapes in model coordinates, for the screen and for files alike. */
@NullMarked
package org.honegumi.drawing;

import org.jspecify.annotations.NullMarked;
