/** What building an analysis model has to tell the user. */
@NullMarked
package org.honegumi.building.findings;

import org.jspecify.annotations.NullMarked;
