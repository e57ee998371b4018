/**
 * What editing ST-Bridge needs beyond the generated item providers: labels, values, new elements.
 */
@NullMarked
package org.honegumi.stb.edit;

import org.jspecify.annotations.NullMarked;
