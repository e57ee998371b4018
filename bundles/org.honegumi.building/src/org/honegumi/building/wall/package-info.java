/** Shear walls, and what other walls add to the frame. */
@NullMarked
package org.honegumi.building.wall;

import org.jspecify.annotations.NullMarked;
