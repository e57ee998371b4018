/** The model as XMI, for other EMF tools. */
@NullMarked
package org.honegumi.stb.xmi;

import org.jspecify.annotations.NullMarked;
