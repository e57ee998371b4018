/** What an editor needs, free of any user interface. */
@NullMarked
package org.honegumi.loads.editor;

import org.jspecify.annotations.NullMarked;
