/** Diagnostics, messages, progress and saving: what every other bundle stands on. */
@NullMarked
package org.honegumi.core;

import org.jspecify.annotations.NullMarked;
