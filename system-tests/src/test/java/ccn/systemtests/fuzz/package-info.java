/** Jazzer's targets, which system-tests/fuzz runs. */
@NullMarked
package ccn.systemtests.fuzz;

import org.jspecify.annotations.NullMarked;
