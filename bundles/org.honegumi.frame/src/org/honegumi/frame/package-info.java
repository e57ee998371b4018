/** Finite elements: a {@code StbAnaModel} in, displacements and forces out. */
@NullMarked
package org.honegumi.frame;

import org.jspecify.annotations.NullMarked;
