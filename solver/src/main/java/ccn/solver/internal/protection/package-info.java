/** Interference limits under uncertainty. */
@NullMarked
package ccn.solver.internal.protection;

import org.jspecify.annotations.NullMarked;
