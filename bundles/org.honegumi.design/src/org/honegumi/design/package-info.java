/** Section shapes, materials and design formulas, in N and mm. Knows no file format. */
@NullMarked
package org.honegumi.design;

import org.jspecify.annotations.NullMarked;
