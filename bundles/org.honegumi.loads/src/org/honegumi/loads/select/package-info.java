/** A model as selectors see it: storeys, axes, marks and nodes. */
@NullMarked
package org.honegumi.loads.select;

import org.jspecify.annotations.NullMarked;
