/** The editor of .stb files: its tree, its commands and its saving. */
@NullMarked
package org.honegumi.ui.editor;

import org.jspecify.annotations.NullMarked;
