/** An open model: its file, its undo history, its problems and its results. */
@NullMarked
package org.honegumi.ui.session;

import org.jspecify.annotations.NullMarked;
