/** What the records say: their export, and the check of the safety rule. */
@NullMarked
package ccn.coordinator.internal.audit;

import org.jspecify.annotations.NullMarked;
