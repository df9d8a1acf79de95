/** Runs the client's state machine on Netty and the real clock, behind the public API. */
@NullMarked
package ccn.client.internal.net;

import org.jspecify.annotations.NullMarked;
