/** What a conversion between versions loses, as changes that put it back. */
@NullMarked
package org.honegumi.stb.residue;

import org.jspecify.annotations.NullMarked;
