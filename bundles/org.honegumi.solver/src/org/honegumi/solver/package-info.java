/** Sparse Cholesky factorisation and its ordering; knows nothing of structures. */
@NullMarked
package org.honegumi.solver;

import org.jspecify.annotations.NullMarked;
