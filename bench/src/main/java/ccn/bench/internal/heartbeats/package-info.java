/** Heartbeats a second through a whole coordinator, beside a bare Netty protobuf echo. */
@NullMarked
package ccn.bench.internal.heartbeats;

import org.jspecify.annotations.NullMarked;
