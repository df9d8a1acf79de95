/** The library that a radio embeds. Start at {@link ccn.client.CcnClient}. */
@NullMarked
package ccn.client;

import org.jspecify.annotations.NullMarked;
