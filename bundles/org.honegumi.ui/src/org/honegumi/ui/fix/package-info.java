/** Offers quick fixes in menus, and asks what they need to know. */
@NullMarked
package org.honegumi.ui.fix;

import org.jspecify.annotations.NullMarked;
