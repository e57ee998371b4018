/** What stiffens and holds the frame: slabs, zones, ends, walls, supports and floors. */
@NullMarked
package org.honegumi.building.stiffness;

import org.jspecify.annotations.NullMarked;
