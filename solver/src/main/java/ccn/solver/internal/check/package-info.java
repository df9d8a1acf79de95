/** Checks answers. Shares no code with any search. */
@NullMarked
package ccn.solver.internal.check;

import org.jspecify.annotations.NullMarked;
