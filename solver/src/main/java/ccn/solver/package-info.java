/** Solves the multiple multidimensional knapsack problem of spectrum allocation. Start at {@link ccn.solver.Solver}. */
@NullMarked
package ccn.solver;

import org.jspecify.annotations.NullMarked;
