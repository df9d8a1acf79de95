/** The heuristic of Song, Zhang and Fang. */
@NullMarked
package ccn.solver.internal.greedy;

import org.jspecify.annotations.NullMarked;
