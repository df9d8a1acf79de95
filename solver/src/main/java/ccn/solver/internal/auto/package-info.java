/** The auto solver. */
@NullMarked
package ccn.solver.internal.auto;

import org.jspecify.annotations.NullMarked;
