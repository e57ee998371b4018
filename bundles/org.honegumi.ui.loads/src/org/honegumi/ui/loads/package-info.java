/** Binds the load language to the platform's generic text editor. */
@NullMarked
package org.honegumi.ui.loads;

import org.jspecify.annotations.NullMarked;
