package fpco.examples.experiment;

import fpco.api.Algorithm;
import fpco.examples.results.Axis;
import fpco.examples.results.Figures;
import fpco.examples.results.LinePlot;
import fpco.examples.results.Trace;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** How the best objective on one problem falls, as the mean over the seeds. */
record ConvergencePlots(Instance instance, List<Contender> contenders, Runs runs) {
    private static final double SHORTEST_SECONDS = 0.001;

    /**
     * The axis ends with the first contender's longest run, since the default search may have far more generations. A
     * penalised fitness is no objective, and many times as large, so it is drawn only among its own kind.
     */
    LinePlot overGenerations() {
        List<Contender> evolving =
                contenders.stream().filter(Contender::usesSeeds).toList();
        boolean penalised = !evolving.isEmpty() && evolving.stream().allMatch(ConvergencePlots::isPenalised);
        List<Contender> drawn = evolving.stream()
                .filter(contender -> isPenalised(contender) == penalised)
                .toList();
        double end = drawn.isEmpty() ? 0 : lastGeneration(drawn.get(0));
        LinePlot plot = plot(Axis.linear("Generation", 0, end), penalised ? " with its penalty" : "");
        for (Contender contender : drawn) {
            add(plot, contender, Contender.Outcome::overGenerations, Math.min(end, lastGeneration(contender)));
        }
        return plot;
    }

    private static boolean isPenalised(Contender contender) {
        return contender instanceof SearchContender search && search.config().algorithm() == Algorithm.GA_PENALTY;
    }

    private double lastGeneration(Contender contender) {
        return outcomes(contender)
                .mapToDouble(outcome -> outcome.overGenerations().end())
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    LinePlot overTime() {
        double first = contenders.stream()
                .flatMap(this::outcomes)
                .mapToDouble(outcome -> outcome.overTime().start())
                .filter(Double::isFinite)
                .min()
                .orElse(0);
        double last = Figures.greatestOf(contenders.stream().mapToDouble(this::longestSeconds));
        LinePlot plot = plot(Axis.logarithmic("Seconds", Math.max(SHORTEST_SECONDS, first), last), "");
        for (Contender contender : contenders) {
            add(plot, contender, Contender.Outcome::overTime, Math.max(SHORTEST_SECONDS, longestSeconds(contender)));
        }
        return plot;
    }

    private LinePlot plot(Axis xAxis, String remark) {
        String objective = instance.problem().objective().name().toLowerCase(Locale.ROOT);
        return new LinePlot(instance.name(), xAxis, "Best " + objective + remark + ", mean over the seeds");
    }

    /** The line starts when every run has a value, since a mean over a growing number of runs could rise. */
    private void add(LinePlot plot, Contender contender, Function<Contender.Outcome, Trace> trace, double end) {
        List<Trace> traces = outcomes(contender).map(trace).toList();
        plot.add(
                contender.name(),
                x -> traces.stream().mapToDouble(run -> run.at(x)).average().orElse(Double.NaN),
                end);
    }

    private double longestSeconds(Contender contender) {
        return Figures.greatestOf(outcomes(contender).mapToDouble(Contender.Outcome::seconds));
    }

    private Stream<Contender.Outcome> outcomes(Contender contender) {
        return runs.of(instance, contender).all().stream().map(Run::outcome);
    }
}
