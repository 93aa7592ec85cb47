package fpco.examples.operators;

import fpco.spi.Chromosome;
import fpco.spi.Crossover;
import fpco.spi.ProblemView;
import java.util.Arrays;
import java.util.BitSet;
import java.util.PrimitiveIterator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** About half the units keep their places in the first parent; the others follow the second's order. */
public final class JobOrderCrossover implements Crossover {
    @Override
    public String name() {
        return "job-order";
    }

    @Override
    public Chromosome cross(Chromosome first, Chromosome second, ProblemView problem, RandomGenerator random) {
        BitSet kept = new BitSet();
        IntStream.range(0, problem.unitCount()).forEach(unit -> kept.set(unit, random.nextBoolean()));
        PrimitiveIterator.OfInt others =
                Arrays.stream(second.sequence()).filter(unit -> !kept.get(unit)).iterator();
        int[] sequence = first.sequence();
        for (int position = 0; position < sequence.length; position++) {
            if (!kept.get(sequence[position])) {
                sequence[position] = others.nextInt();
            }
        }
        return first.withSequence(sequence);
    }
}
