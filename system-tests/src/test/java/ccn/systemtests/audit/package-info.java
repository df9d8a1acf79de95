/** The commands that read and copy a store. */
@NullMarked
package ccn.systemtests.audit;

import org.jspecify.annotations.NullMarked;
