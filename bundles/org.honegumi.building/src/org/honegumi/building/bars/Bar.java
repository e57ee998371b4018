package org.honegumi.building.bars;

import java.util.Optional;
import org.honegumi.design.BarSize;

/**
 * One longitudinal bar, in mm from the middle of the concrete and in the analysis element's axes. A
 * beam's y points left and its z up. A column's y is the section's Y, and its z the section's −X.
 *
 * @param grade its own, else that of the file's list for its size
 * @param layer 1 for the main bars nearest a face; 0 for core and additional bars
 */
public record Bar(double y, double z, BarSize size, Optional<String> grade, int layer) {}
