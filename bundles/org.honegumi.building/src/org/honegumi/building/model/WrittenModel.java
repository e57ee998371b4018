package org.honegumi.building.model;

import java.util.Map;
import org.honegumi.frame.SpanLoads;
import org.honegumi.stb.model.Identified;
import org.honegumi.stb.model.StbAnaModel;

/**
 * An analysis model, and what travels beside it.
 *
 * @param spanLoads the shapes of the model's CMQ loads
 * @param sources what each element stands for, by element id
 */
public record WrittenModel(
    StbAnaModel model, SpanLoads spanLoads, Map<Integer, Identified> sources) {}
