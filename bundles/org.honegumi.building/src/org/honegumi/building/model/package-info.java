/** Writes the frame and its loads as a StbAnaModel. */
@NullMarked
package org.honegumi.building.model;

import org.jspecify.annotations.NullMarked;
