/** What is wrong with a script, and where in its text. */
@NullMarked
package org.honegumi.loads.problems;

import org.jspecify.annotations.NullMarked;
