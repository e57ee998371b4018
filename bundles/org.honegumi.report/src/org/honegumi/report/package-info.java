/** The result tables and their files. */
@NullMarked
package org.honegumi.report;

import org.jspecify.annotations.NullMarked;
