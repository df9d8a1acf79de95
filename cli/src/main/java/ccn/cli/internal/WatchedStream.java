package ccn.cli.internal;

import ccn.input.internal.TextFiles;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Remembers why a write failed, which a PrintWriter forgets. */
final class WatchedStream extends FilterOutputStream {
    private volatile String failure = "";

    WatchedStream(OutputStream target) {
        super(target);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            failure = TextFiles.cause(e);
            throw e;
        }
    }

    /** Empty if none did. */
    String failure() {
        return failure;
    }
}
