/** Safe XML reading and faithful writing, over a small tree that knows its lines. */
@NullMarked
package org.honegumi.core.xml;

import org.jspecify.annotations.NullMarked;
