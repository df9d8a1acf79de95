/** One band's knapsack, with both of its limits. The exact and the guaranteed solver are built on it. */
@NullMarked
package ccn.solver.internal.knapsack;

import org.jspecify.annotations.NullMarked;
