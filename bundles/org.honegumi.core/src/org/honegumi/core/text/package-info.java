/** Bytes to text, in the encodings that engineers' files come in. */
@NullMarked
package org.honegumi.core.text;

import org.jspecify.annotations.NullMarked;
