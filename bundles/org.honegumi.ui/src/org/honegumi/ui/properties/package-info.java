/** Edits an element's attributes in the Properties view, through its model's undo history. */
@NullMarked
package org.honegumi.ui.properties;

import org.jspecify.annotations.NullMarked;
