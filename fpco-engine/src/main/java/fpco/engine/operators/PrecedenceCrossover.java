package fpco.engine.operators;

import fpco.spi.Chromosome;
import fpco.spi.Crossover;
import fpco.spi.ProblemView;
import java.util.random.RandomGenerator;

/**
 * The precedence-preservative crossover of the sequence: at each position, a random mask says which
 * parent gives its leftmost operation that the child still lacks.
 */
public final class PrecedenceCrossover implements Crossover {
    @Override
    public String name() {
        return "ppx";
    }

    @Override
    public Chromosome cross(Chromosome first, Chromosome second, ProblemView problem, RandomGenerator random) {
        int[] sequence = new int[first.length()];
        // How many more of a unit's operations have been read in the first parent than in the second.
        // The child has all that either has read, so only a parent that is not behind gives a new one.
        int[] lead = new int[problem.unitCount()];
        int inFirst = 0;
        int inSecond = 0;
        long mask = 0;
        for (int position = 0; position < sequence.length; position++, mask <<= 1) {
            if (position % Long.SIZE == 0) {
                mask = random.nextLong();
            }
            int unit;
            if (mask >= 0) {
                do {
                    unit = first.unitAt(inFirst++);
                } while (lead[unit]++ < 0);
            } else {
                do {
                    unit = second.unitAt(inSecond++);
                } while (lead[unit]-- > 0);
            }
            sequence[position] = unit;
        }
        return first.withSequence(sequence);
    }
}
