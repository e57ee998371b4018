/** The whole jobs that the command line and the IDE both run: check, analyse and export. */
@NullMarked
package org.honegumi.workflow;

import org.jspecify.annotations.NullMarked;
