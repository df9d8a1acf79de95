/** What the whole-system tests share. */
@NullMarked
package ccn.systemtests;

import org.jspecify.annotations.NullMarked;
