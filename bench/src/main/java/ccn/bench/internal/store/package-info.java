/** How fast the store commits, while it prunes. */
@NullMarked
package ccn.bench.internal.store;

import org.jspecify.annotations.NullMarked;
