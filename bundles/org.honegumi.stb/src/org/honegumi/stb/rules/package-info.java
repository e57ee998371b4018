/** The rules that the ST-Bridge specification gives in words, and that no schema holds. */
@NullMarked
package org.honegumi.stb.rules;

import org.jspecify.annotations.NullMarked;
