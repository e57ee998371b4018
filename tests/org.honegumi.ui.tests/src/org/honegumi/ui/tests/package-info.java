/** Tests that drive the real workbench, on its UI thread. */
@NullMarked
package org.honegumi.ui.tests;

import org.jspecify.annotations.NullMarked;
