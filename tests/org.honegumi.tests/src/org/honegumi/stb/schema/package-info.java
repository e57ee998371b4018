/** Holds our ST-Bridge schema against the official one. */
@NullMarked
package org.honegumi.stb.schema;

import org.jspecify.annotations.NullMarked;
