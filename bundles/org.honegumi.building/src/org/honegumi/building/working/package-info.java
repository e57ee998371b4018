/** How each figure of a member was reached, so that an engineer can check it by hand. */
@NullMarked
package org.honegumi.building.working;

import org.jspecify.annotations.NullMarked;
