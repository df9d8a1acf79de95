/** The exact solver. */
@NullMarked
package ccn.solver.internal.exact;

import org.jspecify.annotations.NullMarked;
