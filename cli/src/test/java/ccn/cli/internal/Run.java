package ccn.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;

/** What one run of the command, inside this process, returned and printed. */
public record Run(int status, String out, String err) {
    public static Run ccn(String... args) {
        return withInput(new byte[0], args);
    }

    public static Run withInput(byte[] stdin, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Ccn.run(new ByteArrayInputStream(stdin), out, err, args);
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
