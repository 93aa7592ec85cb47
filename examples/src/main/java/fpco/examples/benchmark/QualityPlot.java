package fpco.examples.benchmark;

import fpco.examples.results.Axis;
import fpco.examples.results.Figures;
import fpco.examples.results.LinePlot;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * The mean gap to the best against time. So that the lines compare like with like, it covers the files on which every
 * run found a schedule, and a line starts when all of its runs have one.
 */
final class QualityPlot {
    private static final double FIRST_SECONDS = 0.05;
    /** First schedules can be so poor that they would flatten all that follows. */
    private static final double USUAL_CEILING_PERCENT = 20;

    private record Line(Trial.Side side, Duration limit) {}

    private final Standings standings;
    private final List<Line> lines = new ArrayList<>();
    private final List<Case> cases;

    private QualityPlot(Benchmark benchmark, Standings standings) {
        this.standings = standings;
        benchmark.limits().forEach(limit -> lines.add(new Line(Trial.Side.FPCO, limit)));
        Line cpSat = new Line(Trial.Side.CP_SAT, benchmark.cpSatLimit());
        if (benchmark.cases().stream().anyMatch(next -> Double.isFinite(gap(cpSat, next, Double.MAX_VALUE)))) {
            lines.add(cpSat);
        }
        cases = benchmark.cases().stream()
                .filter(next -> lines.stream().allMatch(line -> Double.isFinite(gap(line, next, Double.MAX_VALUE))))
                .toList();
    }

    static LinePlot of(Benchmark benchmark, Standings standings) {
        return new QualityPlot(benchmark, standings).draw(benchmark.cases().size());
    }

    private LinePlot draw(int files) {
        double last = Figures.greatestOf(lines.stream().mapToDouble(this::endOf));
        double worstFinalGap = Figures.greatestOf(lines.stream().mapToDouble(line -> meanGap(line, Double.MAX_VALUE)));
        double ceiling = Math.max(USUAL_CEILING_PERCENT, 2 * worstFinalGap);
        LinePlot plot = new LinePlot(
                "Quality against time, on " + cases.size() + " of " + files + " files",
                Axis.logarithmic("Seconds", FIRST_SECONDS, last),
                "Mean gap to the best known (%)");
        for (Line line : lines) {
            plot.add(
                    line.side().at(line.limit()),
                    seconds -> {
                        double gap = meanGap(line, seconds < endOf(line) ? seconds : Double.MAX_VALUE);
                        return gap <= ceiling ? gap : Double.NaN;
                    },
                    endOf(line));
        }
        return plot;
    }

    private double endOf(Line line) {
        return Math.max(FIRST_SECONDS, Figures.seconds(line.limit()));
    }

    private double meanGap(Line line, double seconds) {
        return cases.stream()
                .mapToDouble(next -> gap(line, next, seconds))
                .average()
                .orElse(Double.NaN);
    }

    private double gap(Line line, Case next, double seconds) {
        double objective = Standings.mean(
                standings.runs(next, line.side(), line.limit()),
                run -> run.trace().at(seconds));
        return 100 * (Figures.ratio(objective, standings.best(next)) - 1);
    }
}
