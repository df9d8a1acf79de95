/** Durable state and the audit's records, in SQLite or PostgreSQL. */
@NullMarked
package ccn.coordinator.internal.store;

import org.jspecify.annotations.NullMarked;
