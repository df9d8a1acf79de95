/** What a zone writes down, and the state that follows from it. */
@NullMarked
package ccn.coordinator.internal.journal;

import org.jspecify.annotations.NullMarked;
