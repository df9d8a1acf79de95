package ccn.sdr.internal.source;

import ccn.sdr.internal.process.UserCommand;
import ccn.sdr.internal.spectrum.Channel;
import ccn.sdr.internal.spectrum.Looks;
import ccn.sdr.internal.spectrum.Spectrum;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The standard output of a tool such as rtl_power or rtl_sdr. */
public final class CommandReceiver implements Restarting.Receiver {
    private final UserCommand command;
    private final Decoding decoding;

    public CommandReceiver(UserCommand command, Decoding decoding) {
        decoding.checkForPipe(command.program());
        this.command = command;
        this.decoding = decoding;
    }

    @Override
    public String name() {
        return command.program();
    }

    @Override
    public Looks open(Supplier<List<Channel>> wanted) throws IOException {
        Process process = command.start();
        return new Looks() {
            private @Nullable Looks output;

            @Override
            public @Nullable Spectrum next() throws IOException {
                // Choosing a reader waits for the first bytes, which open() must not.
                if (output == null) {
                    output = decoding.open(process.getInputStream(), name(), Source.CHANNEL_HZ);
                }
                return output.next();
            }

            @Override
            public void close() {
                UserCommand.kill(process);
            }
        };
    }
}
