/** Self-weight, finishes and live loads, and the way of slab loads to the frame. */
@NullMarked
package org.honegumi.building.weight;

import org.jspecify.annotations.NullMarked;
