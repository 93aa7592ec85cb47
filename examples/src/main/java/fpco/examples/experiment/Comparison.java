package fpco.examples.experiment;

import fpco.examples.results.Figures;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A question that the experiment answers: is {@code ours} better than {@code other}? */
public record Comparison(Contender ours, Contender other) {
    /** The paper's Q: (ours - other) / other, of the mean objectives. Below 0, ours is better. */
    double q(Runs runs, Instance instance) {
        return Figures.ratio(
                        runs.of(instance, ours).mean(), runs.of(instance, other).mean())
                - 1;
    }

    double meanQ(Runs runs, List<Instance> instances) {
        return Figures.meanOf(instances.stream().mapToDouble(instance -> q(runs, instance)));
    }

    SignedRankTest test(Runs runs, List<Instance> instances) {
        return SignedRankTest.of(instances.stream()
                .flatMapToDouble(instance -> differences(runs.of(instance, ours), runs.of(instance, other)))
                .filter(difference -> !Double.isNaN(difference))
                .toArray());
    }

    /** A single run is paired once, with the other side's mean: to pair it with each seed would invent evidence. */
    private DoubleStream differences(Runs first, Runs second) {
        if (!ours.usesSeeds() || !other.usesSeeds()) {
            return DoubleStream.of(relativeDifference(first.mean(), second.mean()));
        }
        return IntStream.range(0, first.all().size())
                .mapToDouble(seed -> relativeDifference(
                        first.all().get(seed).objective(),
                        second.all().get(seed).objective()));
    }

    /** Relative, so that large problems do not outweigh small ones; symmetric, as the test assumes. */
    private static double relativeDifference(double first, double second) {
        return first == second ? 0 : (first - second) / (first + second);
    }
}
