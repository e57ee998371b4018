/** From a building and its loads to an analysis model, and from results to storeys. */
@NullMarked
package org.honegumi.building;

import org.jspecify.annotations.NullMarked;
