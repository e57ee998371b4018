/** Checks a script against a model, and plans what it adds. */
@NullMarked
package org.honegumi.loads.compile;

import org.jspecify.annotations.NullMarked;
