/** Our solvers, CP-SAT and SCIP side by side. */
@NullMarked
package ccn.bench.internal.solvers;

import org.jspecify.annotations.NullMarked;
