/** Immutable pictures of a zone, for operators. */
@NullMarked
package ccn.coordinator.internal.view;

import org.jspecify.annotations.NullMarked;
