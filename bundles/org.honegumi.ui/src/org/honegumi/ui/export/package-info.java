/** File > Export: ST-Bridge with the loads and the analysis model. */
@NullMarked
package org.honegumi.ui.export;

import org.jspecify.annotations.NullMarked;
