/** The application: its window, perspective and first start. */
@NullMarked
package org.honegumi.ui.app;

import org.jspecify.annotations.NullMarked;
