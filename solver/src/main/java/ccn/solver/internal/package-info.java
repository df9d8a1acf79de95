/** What every search shares: the numeric problem, its budget and its outcome. */
@NullMarked
package ccn.solver.internal;

import org.jspecify.annotations.NullMarked;
