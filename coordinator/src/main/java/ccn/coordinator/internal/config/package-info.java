/** The coordinator's configuration: its values, and the reader that checks them. */
@NullMarked
package ccn.coordinator.internal.config;

import org.jspecify.annotations.NullMarked;
