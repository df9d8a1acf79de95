/** Varint framing and the choice of transport, for both ends of a connection. */
@NullMarked
package ccn.proto.internal;

import org.jspecify.annotations.NullMarked;
