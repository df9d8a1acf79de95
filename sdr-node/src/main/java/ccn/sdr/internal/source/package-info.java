/** Opens what the user named as a source of spectra: a file, a pipe, a command or rtl_tcp. */
@NullMarked
package ccn.sdr.internal.source;

import org.jspecify.annotations.NullMarked;
