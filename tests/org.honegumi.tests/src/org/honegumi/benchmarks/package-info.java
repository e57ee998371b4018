/** Benchmarks, which {@code releng/benchmark} starts. They are not tests. */
@NullMarked
package org.honegumi.benchmarks;

import org.jspecify.annotations.NullMarked;
