/** Compares ways to protect primaries from uncertain interference. */
@NullMarked
package ccn.bench.internal.protection;

import org.jspecify.annotations.NullMarked;
