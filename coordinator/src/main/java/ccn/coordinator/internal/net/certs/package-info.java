/** Makes a certificate authority and certificates, for trials and tests. */
@NullMarked
package ccn.coordinator.internal.net.certs;

import org.jspecify.annotations.NullMarked;
