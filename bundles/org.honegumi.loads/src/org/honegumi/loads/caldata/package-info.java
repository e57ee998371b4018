/** Merges what a script adds into a model's StbCalData. */
@NullMarked
package org.honegumi.loads.caldata;

import org.jspecify.annotations.NullMarked;
