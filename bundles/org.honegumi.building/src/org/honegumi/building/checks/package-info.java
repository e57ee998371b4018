/** Whether a model makes engineering sense, judged without analysing it. */
@NullMarked
package org.honegumi.building.checks;

import org.jspecify.annotations.NullMarked;
