/** The workbench's shared texts, icons and thread helpers. */
@NullMarked
package org.honegumi.ui;

import org.jspecify.annotations.NullMarked;
