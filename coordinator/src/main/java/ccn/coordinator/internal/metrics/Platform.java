package ccn.coordinator.internal.metrics;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.jvm.JvmGcMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.FileDescriptorMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.core.instrument.config.MeterFilter;
import io.netty.buffer.ByteBufAllocator;
import io.netty.buffer.ByteBufAllocatorMetricProvider;
import io.netty.channel.EventLoopGroup;
import io.netty.util.concurrent.EventExecutor;
import io.netty.util.concurrent.SingleThreadEventExecutor;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The JVM's and Netty's metrics. Micrometer's own for Netty have no help text, which promtool refuses. */
final class Platform {
    /** Their names break Prometheus's conventions. */
    private static final Set<String> MISNAMED = Set.of("system.cpu.count", "process.cpu.time");

    private final MeterRegistry registry;
    private final AtomicInteger watchedLoops = new AtomicInteger();
    private @Nullable JvmGcMetrics collections;

    Platform(MeterRegistry registry) {
        this.registry = registry;
        registry.config().meterFilter(MeterFilter.deny(Platform::misnamed));
    }

    private static boolean misnamed(Meter.Id id) {
        return MISNAMED.contains(id.getName());
    }

    void watch(EventLoopGroup loops) {
        for (EventExecutor executor : loops) {
            if (executor instanceof SingleThreadEventExecutor loop) {
                Gauge.builder("netty.eventexecutor.tasks.pending", loop::pendingTasks)
                        .description("Tasks waiting on the event loop")
                        .tag("loop", Integer.toString(watchedLoops.getAndIncrement()))
                        .register(registry);
            }
        }
    }

    /** Waits for the first scrape, because loading the JVM's management classes would slow every start. */
    void bind() {
        if (collections != null) {
            return;
        }
        collections = new JvmGcMetrics();
        collections.bindTo(registry);
        new JvmMemoryMetrics().bindTo(registry);
        new JvmThreadMetrics().bindTo(registry);
        new ProcessorMetrics().bindTo(registry);
        new FileDescriptorMetrics().bindTo(registry);
        new UptimeMetrics().bindTo(registry);
        if (ByteBufAllocator.DEFAULT instanceof ByteBufAllocatorMetricProvider allocator) {
            buffers("heap", allocator.metric()::usedHeapMemory);
            buffers("direct", allocator.metric()::usedDirectMemory);
        }
    }

    private void buffers(String type, Supplier<Number> bytes) {
        Gauge.builder("netty.allocator.memory.used.bytes", bytes)
                .description("Memory that Netty holds for buffers")
                .tag("memory_type", type)
                .register(registry);
    }

    void close() {
        if (collections != null) {
            collections.close();
        }
    }
}
