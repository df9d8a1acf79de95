/** Real coordinator processes under faults, watched by the simulator and then by the audit. */
@NullMarked
package ccn.systemtests.faults;

import org.jspecify.annotations.NullMarked;
