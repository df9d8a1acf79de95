/** The guaranteed solver. */
@NullMarked
package ccn.solver.internal.guaranteed;

import org.jspecify.annotations.NullMarked;
