/** Turns the tree of an ST-Bridge 1.x file into one of 2.0.2. */
@NullMarked
package org.honegumi.stb.version1;

import org.jspecify.annotations.NullMarked;
