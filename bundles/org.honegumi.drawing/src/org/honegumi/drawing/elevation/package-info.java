/** Frame elevations (軸組図), with the bending-moment diagram of a load case. */
@NullMarked
package org.honegumi.drawing.elevation;

import org.jspecify.annotations.NullMarked;
