/** Microbenchmarks of the hot loops. */
@NullMarked
package ccn.bench.internal.jmh;

import org.jspecify.annotations.NullMarked;
