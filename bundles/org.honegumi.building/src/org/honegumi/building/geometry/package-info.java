/** The building as joints, members, slabs, walls and floors. */
@NullMarked
package org.honegumi.building.geometry;

import org.jspecify.annotations.NullMarked;
