/** Braces, dampers and isolators. */
@NullMarked
package org.honegumi.building.device;

import org.jspecify.annotations.NullMarked;
