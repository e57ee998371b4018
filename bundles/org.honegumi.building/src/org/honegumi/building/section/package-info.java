/** From the sections and materials of ST-Bridge members to their stiffness and weight. */
@NullMarked
package org.honegumi.building.section;

import org.jspecify.annotations.NullMarked;
