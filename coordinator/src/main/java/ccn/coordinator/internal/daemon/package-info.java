/** Runs the zones on threads, and joins them to the listener, the store, the cluster and HTTP. */
@NullMarked
package ccn.coordinator.internal.daemon;

import org.jspecify.annotations.NullMarked;
