/** Numbers with units, checked by dimension. */
@NullMarked
package org.honegumi.loads.quantity;

import org.jspecify.annotations.NullMarked;
