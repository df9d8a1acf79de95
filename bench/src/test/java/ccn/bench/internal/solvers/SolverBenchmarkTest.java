package ccn.bench.internal.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import ccn.solver.Band;
import ccn.solver.Instance;
import ccn.solver.Request;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** All but the calls into OR-Tools, whose native library a plain build does not fetch. */
class SolverBenchmarkTest {
    private static final Duration SECOND = Duration.ofSeconds(1);
    private static final Instance TINY_LOADS = new Instance(
            List.of(Band.of("x", 5_000_000, 0.3e-12), Band.of("y", 1_000_000, 1)),
            List.of(
                    Request.of("a", 2_000_000, 5, 0.1e-12, 0),
                    Request.of("b", 2_000_000, 7, 0.2e-12, Request.CLOSED),
                    Request.of("c", 2_000_000, 4, 0.2e-12, 0)));

    @TempDir
    Path folder;

    private final StringWriter err = new StringWriter();

    @Test
    void thePeersModelHasSmallWholeRowsAndOnlyPairsThatFit() {
        ZeroOneModel model = new ZeroOneModel(TINY_LOADS);
        assertThat(model.pairs).hasSize(3);
        assertThat(model.limits).extracting(ZeroOneModel.Limit::most).containsExactly(2L, 3L);
        assertThat(model.limits.get(1).weights()).containsExactly(1, 2, 2);
    }

    @Test
    void aPeersAnswerThatBreaksALimitCountsForNothing() {
        ZeroOneModel model = new ZeroOneModel(TINY_LOADS);
        Result sound = model.check(Entrant.SCIP, SECOND, new Peers.Answer(model.pairs.subList(0, 2), true, SECOND));
        Result loud = model.check(Entrant.SCIP, SECOND, new Peers.Answer(model.pairs.subList(1, 3), true, SECOND));
        assertThat(sound.throughputBps()).isEqualTo(12);
        assertThat(loud.status()).isEqualTo(Result.Status.INVALID);
        assertThat(loud.throughputBps()).isZero();
    }

    @Test
    void theReportOwnsUpToLosses() {
        List<Result> results = List.of(
                new Result(Entrant.AUTO, SECOND, SECOND, Result.Status.FEASIBLE, 90, 110),
                new Result(Entrant.EXACT, SECOND, Duration.ofMillis(40), Result.Status.OPTIMAL, 100, 100),
                new Result(
                        Entrant.SCIP,
                        SECOND,
                        Duration.ofMillis(20),
                        Result.Status.OPTIMAL,
                        100,
                        Double.POSITIVE_INFINITY));
        List<Row> rows = List.of(new Row("a|b", 3, 2, results, OptionalDouble.empty()));
        assertThat(Report.markdown(rows, List.of(new Report.Column(Entrant.AUTO, SECOND))))
                .contains("| a\\|b | 100 | 90.000 |", "| 40.00 | not run | 20.00 | 0.5 |")
                .contains("10 bit/s (10.0000%) short of SCIP", "SCIP proves the optimum sooner than exact");
    }

    @Test
    void aRunWritesItsTableAndPlotWithTheReferenceBeside() throws IOException {
        Path known = Files.writeString(
                folder.resolve("known.csv"),
                "\uFEFFfamily,requests,bands,seed,lp_bound_bps,peer_bps\r\nurban,12,2,1,9e9,0\r\n");
        assertThat(run("--reference", known.toString())).isZero();
        assertThat(folder.resolve("solvers.md"))
                .content()
                .containsPattern("urban-12x2-1 \\| [\\d,]+ \\| 100.000\\\\\\* \\| 0.000 ");
        assertThat(folder.resolve("solvers.svg")).content().contains("12 requests, 2 bands");
    }

    @Test
    void aBadReferenceIsNamedWithItsLine() throws IOException {
        Path known = Files.writeString(folder.resolve("known.csv"), "instance,best_bps\na,1\nb,many\n");
        assertThat(run("--reference", known.toString())).isEqualTo(2);
        assertThat(err.toString()).contains("known.csv:3: ");
    }

    private int run(String flag, String value) {
        return Main.commandLine()
                .setOut(new PrintWriter(new StringWriter()))
                .setErr(new PrintWriter(err, true))
                .execute(
                        "--sizes=12x2",
                        "--families=urban",
                        "--solvers=exact",
                        "--exact-limit=60s",
                        "--warm-up=0s",
                        "--out=" + folder,
                        flag,
                        value);
    }
}
