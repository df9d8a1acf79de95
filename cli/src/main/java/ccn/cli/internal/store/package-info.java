/** The store commands. */
@NullMarked
package ccn.cli.internal.store;

import org.jspecify.annotations.NullMarked;
