/** Load scripts: reading them, and applying them to a model. */
@NullMarked
package org.honegumi.loads;

import org.jspecify.annotations.NullMarked;
