/** Measures the auto solver where no peer competes: huge instances, warm starts, deadlines and its hot loops. */
@NullMarked
package ccn.bench.internal.auto;

import org.jspecify.annotations.NullMarked;
