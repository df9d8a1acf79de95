package ccn.proto.internal;

/** A stream that cannot be read any further. The message is fit to send to the peer. */
public final class FrameException extends Exception {
    private static final long serialVersionUID = 1;

    private final boolean oversized;

    FrameException(String message, boolean oversized) {
        // A peer can provoke these at will, and the stack would only show the decoder.
        super(message, null, false, false);
        this.oversized = oversized;
    }

    /** Whether the frame was above the limit, as opposed to undecodable. */
    public boolean oversized() {
        return oversized;
    }
}
