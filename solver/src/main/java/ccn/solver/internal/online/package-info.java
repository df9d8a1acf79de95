/** Requests that are answered at once and for good. Start at {@link ccn.solver.internal.online.Admission}. */
@NullMarked
package ccn.solver.internal.online;

import org.jspecify.annotations.NullMarked;
