/** Between an XML tree in the 2.1 form and the EMF model, with nothing lost either way. */
@NullMarked
package org.honegumi.stb.binding;

import org.jspecify.annotations.NullMarked;
