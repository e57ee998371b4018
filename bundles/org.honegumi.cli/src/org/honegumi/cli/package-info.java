/** The command line. It starts no OSGi framework and needs no display. */
@NullMarked
package org.honegumi.cli;

import org.jspecify.annotations.NullMarked;
