/** Translates between the protocol and a zone's events and messages. No sockets, threads or clocks. */
@NullMarked
package ccn.coordinator.internal.net.wire;

import org.jspecify.annotations.NullMarked;
