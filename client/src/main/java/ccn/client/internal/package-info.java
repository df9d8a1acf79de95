/** The client's decisions, as a state machine with no sockets, clock or threads. */
@NullMarked
package ccn.client.internal;

import org.jspecify.annotations.NullMarked;
