/** The options of the analysis, which ST-Bridge has no element for. */
@NullMarked
package org.honegumi.stb.options;

import org.jspecify.annotations.NullMarked;
