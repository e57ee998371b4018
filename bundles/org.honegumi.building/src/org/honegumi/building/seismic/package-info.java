/** Rigid floors, seismic forces and the results of storeys. */
@NullMarked
package org.honegumi.building.seismic;

import org.jspecify.annotations.NullMarked;
