/** The load cases of a building, as loads on its elements and joints. */
@NullMarked
package org.honegumi.building.load;

import org.jspecify.annotations.NullMarked;
