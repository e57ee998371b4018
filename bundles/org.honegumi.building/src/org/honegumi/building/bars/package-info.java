/** The longitudinal bars of girders, beams and columns: where each lies, its size and its grade. */
@NullMarked
package org.honegumi.building.bars;

import org.jspecify.annotations.NullMarked;
