import ccn.solver.Band;
import ccn.solver.OnlineAllocator;
import ccn.solver.Request;
import java.time.Duration;
import java.util.List;

/** Answers one call a second, each at once and for good. */
public final class ExampleOnline {
    public static void main(String[] args) {
        List<Band> bands = List.of(Band.of("tv21", 8_000_000, 1.0));
        OnlineAllocator allocator = new OnlineAllocator(bands, OnlineAllocator.Policy.PRICES);
        for (int second = 0; second < 3; second++) {
            Duration now = Duration.ofSeconds(second);
            Request call = Request.of("call" + second, 200_000, 6e5, 0.01);
            allocator.offer(call, Duration.ofMinutes(3), now).ifPresent(System.out::println);
            allocator.refresh(now);
        }
    }
}
