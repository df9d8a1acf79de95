package ccn.solver.internal.exact;

import ccn.solver.internal.Problem;
import java.util.Arrays;

/**
 * What each request may still do at a node of the search: use a band, or be refused. Refusal counts as one more band,
 * after the last. A pair that earns nothing is never open, because no optimum needs it.
 */
final class Choices {
    final int refusal;
    /** By band, then by request. */
    final double[][] value;

    private final int requests;
    private final boolean[][] open;
    private final int[] openCount;
    private int[] closed = new int[64];
    private int closedCount;

    Choices(Problem problem) {
        requests = problem.requests;
        refusal = problem.bands;
        value = new double[refusal][requests];
        open = new boolean[refusal + 1][requests];
        openCount = new int[requests];
        Arrays.fill(open[refusal], true);
        Arrays.fill(openCount, 1);
        for (int i = 0; i < requests; i++) {
            for (int j = 0; j < refusal; j++) {
                value[j][i] = problem.value(i, j);
                open[j][i] = value[j][i] > 0 && problem.fitsAlone(i, j);
                openCount[i] += open[j][i] ? 1 : 0;
            }
        }
    }

    boolean isOpen(int request, int band) {
        return open[band][request];
    }

    /** Whether the request has only one choice left. */
    boolean isSettled(int request) {
        return openCount[request] == 1;
    }

    boolean mayBeRefused(int request) {
        return open[refusal][request];
    }

    /** Says whether the request still has a choice. */
    boolean close(int request, int band) {
        if (open[band][request]) {
            open[band][request] = false;
            openCount[request]--;
            if (closedCount == closed.length) {
                closed = Arrays.copyOf(closed, 2 * closedCount);
            }
            closed[closedCount++] = band * requests + request;
        }
        return openCount[request] > 0;
    }

    void settle(int request, int band) {
        for (int j = 0; j <= refusal; j++) {
            if (j != band) {
                close(request, j);
            }
        }
    }

    /** How many choices are closed. It names this moment for {@link #closedSince} and {@link #reopenTo}. */
    int mark() {
        return closedCount;
    }

    int[] closedSince(int mark) {
        return Arrays.copyOfRange(closed, mark, closedCount);
    }

    void closeAgain(int[] pairs) {
        for (int pair : pairs) {
            close(pair % requests, pair / requests);
        }
    }

    void reopenTo(int mark) {
        while (closedCount > mark) {
            int pair = closed[--closedCount];
            open[pair / requests][pair % requests] = true;
            openCount[pair % requests]++;
        }
    }
}
