/** The radios' listener: sockets, TLS, access and limits, and the hand-over of batches to and from the zones. */
@NullMarked
package ccn.coordinator.internal.net;

import org.jspecify.annotations.NullMarked;
