package ccn.proto.internal;

import static org.assertj.core.api.Assertions.assertThat;

import ccn.v1.CoordinatorMessage;
import ccn.v1.Welcome;
import java.io.IOException;
import java.util.Arrays;
import net.jqwik.api.Example;

class WelcomeCacheTest {
    private final WelcomeCache cache = new WelcomeCache();

    @Example
    void onlyTheSameBytesGiveTheSameWelcome() throws IOException {
        CoordinatorMessage first = read(welcome(1));

        assertThat(read(welcome(1))).isSameAs(first).isEqualTo(welcome(1));
        assertThat(read(welcome(2))).isEqualTo(welcome(2));
        assertThat(read(CoordinatorMessage.getDefaultInstance()).hasWelcome()).isFalse();
    }

    private CoordinatorMessage read(CoordinatorMessage message) throws IOException {
        return cache.read(Arrays.copyOf(message.toByteArray(), 100), message.getSerializedSize());
    }

    private static CoordinatorMessage welcome(long term) {
        return CoordinatorMessage.newBuilder()
                .setSequence(1)
                .setWelcome(Welcome.newBuilder().setTerm(term))
                .build();
    }
}
