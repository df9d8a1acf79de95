package ccn.coordinator.internal.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.netty.buffer.ByteBufAllocator;
import io.netty.buffer.ByteBufUtil;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Fails a test class that leaks a Netty buffer, which Netty itself would only log. It leaks one of its own and waits
 * for that report, so it cannot pass merely because detection is off or no collection has run.
 */
public final class NoLeaks implements BeforeAllCallback, AfterAllCallback {
    private final List<String> reports = new CopyOnWriteArrayList<>();

    @Override
    public void beforeAll(ExtensionContext context) {
        ByteBufUtil.setLeakListener((type, records) -> reports.add(records));
    }

    @Override
    public void afterAll(ExtensionContext context) {
        String decoy = "a deliberate leak after " + context.getDisplayName();
        ByteBufAllocator.DEFAULT.directBuffer(1).touch(decoy);
        await().atMost(Duration.ofSeconds(30)).pollDelay(Duration.ZERO).until(() -> {
            boolean seen = reports.stream().anyMatch(report -> report.contains(decoy));
            System.gc();
            // Netty looks for leaks when it allocates.
            ByteBufAllocator.DEFAULT.directBuffer(1).release();
            return seen;
        });
        assertThat(reports)
                .filteredOn(report -> !report.contains(decoy))
                .as("leaked buffers")
                .isEmpty();
    }
}
