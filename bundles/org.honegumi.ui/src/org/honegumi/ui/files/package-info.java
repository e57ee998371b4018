/** Opens files from anywhere on disk, with no project to set up. */
@NullMarked
package org.honegumi.ui.files;

import org.jspecify.annotations.NullMarked;
