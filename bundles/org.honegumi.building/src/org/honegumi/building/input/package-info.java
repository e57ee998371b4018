/** What a file's StbCalData asks for, and which of it the analysis honours. */
@NullMarked
package org.honegumi.building.input;

import org.jspecify.annotations.NullMarked;
