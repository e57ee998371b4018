/** Conversion between the versions of ST-Bridge, on XML trees. */
@NullMarked
package org.honegumi.stb.versions;

import org.jspecify.annotations.NullMarked;
