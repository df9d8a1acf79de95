/** The operator's side: dashboard, admin API, metrics and health probes. */
@NullMarked
package ccn.coordinator.internal.http;

import org.jspecify.annotations.NullMarked;
