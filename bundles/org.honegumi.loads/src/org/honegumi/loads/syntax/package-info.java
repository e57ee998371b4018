/** From a script's text to its tokens and syntax tree, with syntax errors in plain words. */
@NullMarked
package org.honegumi.loads.syntax;

import org.jspecify.annotations.NullMarked;
