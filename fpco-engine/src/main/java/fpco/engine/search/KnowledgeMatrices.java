package fpco.engine.search;

import fpco.api.Statistics;
import fpco.spi.Knowledge;
import java.util.ArrayList;
import java.util.List;

/** The successes and failures of each neighbourhood, by generation. */
final class KnowledgeMatrices {
    final List<String> names;
    final List<Statistics.KnowledgeRow> rows = new ArrayList<>();

    private final long[] successes;
    private final long[] failures;

    KnowledgeMatrices(List<String> names) {
        this.names = names;
        successes = new long[names.size()];
        failures = new long[names.size()];
    }

    List<Tally> newTallies(int lanes) {
        List<Tally> tallies = new ArrayList<>();
        while (tallies.size() < lanes) {
            tallies.add(new Tally());
        }
        return tallies;
    }

    /** Adds the lanes' counts as the row of one generation. */
    void add(long generation, List<Tally> tallies) {
        List<Integer> successRow = new ArrayList<>();
        List<Integer> failureRow = new ArrayList<>();
        for (int index = 0; index < names.size(); index++) {
            int succeeded = 0;
            int failed = 0;
            for (Tally tally : tallies) {
                succeeded += tally.succeeded[index];
                failed += tally.failed[index];
            }
            successRow.add(succeeded);
            failureRow.add(failed);
            successes[index] += succeeded;
            failures[index] += failed;
        }
        rows.add(Statistics.KnowledgeRow.of(generation, successRow, failureRow));
    }

    /** One lane's counts in one generation. Lanes see each other's only afterwards, which keeps runs repeatable. */
    final class Tally {
        private final int[] succeeded = new int[names.size()];
        private final int[] failed = new int[names.size()];

        void count(int neighbourhood, boolean success) {
            (success ? succeeded : failed)[neighbourhood]++;
        }

        Knowledge knowledge(long generation) {
            long[] allSuccesses = successes.clone();
            long[] allFailures = failures.clone();
            for (int index = 0; index < allSuccesses.length; index++) {
                allSuccesses[index] += succeeded[index];
                allFailures[index] += failed[index];
            }
            return Knowledge.of(generation, names, allSuccesses, allFailures);
        }
    }
}
