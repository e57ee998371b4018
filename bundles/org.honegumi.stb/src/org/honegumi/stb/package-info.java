/** ST-Bridge documents: reading, checking, looking up and writing. */
@NullMarked
package org.honegumi.stb;

import org.jspecify.annotations.NullMarked;
