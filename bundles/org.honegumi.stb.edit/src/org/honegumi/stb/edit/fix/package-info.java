/** Quick fixes for what validation finds, and deleting that leaves no dangling id. */
@NullMarked
package org.honegumi.stb.edit.fix;

import org.jspecify.annotations.NullMarked;
