package fpco.examples.benchmark;

import fpco.examples.results.Figures;
import fpco.examples.results.MarkdownTable;
import fpco.examples.results.ResultsDirectory;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** How many more local search moves several threads make than one. */
public record ThreadScaling(List<Case> cases, Duration limit, int threads) {
    public Findings run(Consumer<String> messages) throws IOException, InterruptedException {
        Referee referee = new Referee(Optional.empty(), messages);
        MarkdownTable table = new MarkdownTable(
                1, List.of("Problem", "Moves/s, 1 thread", "Moves/s, " + threads + " threads", "Ratio", "Objectives"));
        boolean anyFailed = false;
        for (Case next : cases) {
            Measurement one = referee.hold(new Trial(next.name(), Trial.Side.FPCO, limit, 1, 1), next.problem());
            Measurement many = referee.hold(new Trial(next.name(), Trial.Side.FPCO, limit, threads, 1), next.problem());
            anyFailed |= one.hasFailed() || many.hasFailed();
            table.add(List.of(
                    next.name() + (one.isProved() || many.isProved() ? " (proved early)" : ""),
                    Figures.fixed(rate(one), 0),
                    Figures.fixed(rate(many), 0),
                    Figures.fixed(rate(one) == 0 ? Double.NaN : rate(many) / rate(one), 2),
                    Figures.mean(one.value()) + ", " + Figures.mean(many.value())));
        }
        String heading = Trial.Side.FPCO.at(limit) + " in a fresh JVM; " + ResultsDirectory.platform() + ".\n\n";
        return new Findings(heading + table, anyFailed);
    }

    private static double rate(Measurement run) {
        return (double) run.moves() / run.seconds();
    }
}
