package fpco.examples.experiment;

import fpco.examples.experiment.Instance.Scale;
import fpco.examples.results.Figures;
import fpco.examples.results.MarkdownTable;
import fpco.examples.results.ResultsDirectory;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** The tables of an experiment, from each problem up to the verdicts, which come last so that a terminal shows them. */
final class ExperimentReport {
    private static final double SIGNIFICANCE_LEVEL = 0.05;
    private static final double LEAST_P_SHOWN = 0.0001;
    // Even if five pairs all go one way, chance does that once in 16 times.
    private static final int FEWEST_PAIRS = 6;

    private final Experiment experiment;
    private final Runs runs;

    ExperimentReport(Experiment experiment, Runs runs) {
        this.experiment = experiment;
        this.runs = runs;
    }

    String toMarkdown() {
        StringBuilder report = new StringBuilder("# Experiment\n\n");
        report.append("Seeds 1 to " + experiment.seeds() + "; runs at a time: " + experiment.jobs() + "; "
                + ResultsDirectory.platform() + ".\n\n");
        for (Contender contender : experiment.contenders()) {
            boolean ours = experiment.comparisons().stream()
                    .anyMatch(comparison -> comparison.ours().equals(contender));
            report.append("- " + MarkdownTable.text(contender.name()) + (ours ? " (ours): " : ": ")
                    + contender.settings() + "\n");
        }
        report.append("""

                Q is (ours - other) / other, of the mean objectives. It stands in the row of the other, and below 0
                ours is better. Runs without a schedule count only for the time.

                ## By problem

                """);
        report.append(byProblem()).append("\n## By scale\n\nEach figure is a mean over problems.\n\n");
        report.append(byScale());
        if (!experiment.comparisons().isEmpty()) {
            report.append("\n## Verdict\n\nWilcoxon's signed-rank test of paired runs, two-sided, at the 5% level.\n\n")
                    .append(verdicts());
        }
        return report.toString();
    }

    private MarkdownTable byProblem() {
        MarkdownTable table = new MarkdownTable(
                2, List.of("Problem", "Algorithm", "Solved", "Best", "Mean", "Deviation", "Time (s)", "Q"));
        for (Instance instance : experiment.instances()) {
            for (Contender contender : experiment.contenders()) {
                Runs cell = runs.of(instance, contender);
                table.add(List.of(
                        instance.name(),
                        contender.name(),
                        cell.solved() + "/" + cell.all().size(),
                        Figures.fixed(cell.best(), 0),
                        Figures.fixed(cell.mean(), 1),
                        Figures.fixed(cell.deviation(), 1),
                        Figures.fixed(cell.meanSeconds(), 2),
                        qAgainst(contender, List.of(instance))));
            }
        }
        return table;
    }

    private MarkdownTable byScale() {
        MarkdownTable table = new MarkdownTable(
                2, List.of("Scale", "Algorithm", "Problems solved", "Best", "Mean", "Deviation", "Time (s)", "Q"));
        for (Scale scale : Scale.values()) {
            List<Instance> instances = experiment.instances().stream()
                    .filter(instance -> instance.scale() == scale)
                    .toList();
            if (instances.isEmpty()) {
                continue;
            }
            for (Contender contender : experiment.contenders()) {
                List<Runs> cells = instances.stream()
                        .map(instance -> runs.of(instance, contender))
                        .toList();
                table.add(List.of(
                        scale.name().toLowerCase(Locale.ROOT),
                        contender.name(),
                        cells.stream().filter(cell -> cell.solved() > 0).count() + "/" + cells.size(),
                        Figures.fixed(meanOf(cells, Runs::best), 1),
                        Figures.fixed(meanOf(cells, Runs::mean), 1),
                        Figures.fixed(meanOf(cells, Runs::deviation), 1),
                        Figures.fixed(meanOf(cells, Runs::meanSeconds), 2),
                        qAgainst(contender, instances)));
            }
        }
        return table;
    }

    private static double meanOf(List<Runs> cells, ToDoubleFunction<Runs> figure) {
        return Figures.meanOf(cells.stream().mapToDouble(figure));
    }

    private String qAgainst(Contender contender, List<Instance> instances) {
        return experiment.comparisons().stream()
                .filter(comparison -> comparison.other().name().equals(contender.name()))
                .findFirst()
                .map(comparison -> Figures.signedPercent(comparison.meanQ(runs, instances)))
                .orElse("");
    }

    private MarkdownTable verdicts() {
        MarkdownTable table =
                new MarkdownTable(3, List.of("Ours", "Other", "Verdict", "Q", "Wins", "Ties", "Losses", "p"));
        for (Comparison comparison : experiment.comparisons()) {
            SignedRankTest test = comparison.test(runs, experiment.instances());
            table.add(List.of(
                    comparison.ours().name(),
                    comparison.other().name(),
                    verdict(test),
                    Figures.signedPercent(comparison.meanQ(runs, experiment.instances())),
                    Integer.toString(test.wins()),
                    Integer.toString(test.ties()),
                    Integer.toString(test.losses()),
                    test.p() < LEAST_P_SHOWN ? "below " + Figures.plain(LEAST_P_SHOWN) : Figures.fixed(test.p(), 4)));
        }
        return table;
    }

    private static String verdict(SignedRankTest test) {
        if (test.pairs() < FEWEST_PAIRS) {
            return "too few pairs to tell";
        } else if (test.p() >= SIGNIFICANCE_LEVEL || test.wins() + test.losses() < FEWEST_PAIRS) {
            return "no significant difference";
        }
        return test.favoursWins() ? "ours is better" : "ours is worse";
    }
}
