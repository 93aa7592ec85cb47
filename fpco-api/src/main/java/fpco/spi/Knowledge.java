package fpco.spi;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How often each neighbourhood has found an improvement so far, and how often it has not. */
public final class Knowledge {
    private final long generation;
    private final List<String> names;
    private final long[] successes;
    private final long[] failures;

    private Knowledge(long generation, List<String> names, long[] successes, long[] failures) {
        this.generation = generation;
        this.names = List.copyOf(names);
        this.successes = successes.clone();
        this.failures = failures.clone();
    }

    /**
     * {@return the knowledge at one moment}
     *
     * @param generation the current generation
     * @param names the neighbourhoods' names
     * @param successes the total successes of each
     * @param failures the total failures of each
     * @throws IllegalArgumentException if the three differ in length
     */
    public static Knowledge of(long generation, List<String> names, long[] successes, long[] failures) {
        if (successes.length != names.size() || failures.length != names.size()) {
            throw new IllegalArgumentException(
                    "There are " + names.size() + " names, " + successes.length + " counts of successes and "
                            + failures.length + " of failures. Give one of each for every neighbourhood.");
        }
        return new Knowledge(generation, names, successes, failures);
    }

    /** {@return the current generation} */
    public long generation() {
        return generation;
    }

    /** {@return the number of neighbourhoods} */
    public int size() {
        return names.size();
    }

    /**
     * {@return a neighbourhood's name}
     *
     * @param neighbourhood its index
     */
    public String name(int neighbourhood) {
        return names.get(neighbourhood);
    }

    /**
     * {@return how often a neighbourhood has found an improvement}
     *
     * @param neighbourhood its index
     */
    public long successes(int neighbourhood) {
        return successes[neighbourhood];
    }

    /**
     * {@return how often a neighbourhood has found none}
     *
     * @param neighbourhood its index
     */
    public long failures(int neighbourhood) {
        return failures[neighbourhood];
    }

    /**
     * {@return the share of a neighbourhood's tries that succeeded; 0 before its first}
     *
     * @param neighbourhood its index
     */
    public double successRate(int neighbourhood) {
        long tries = successes[neighbourhood] + failures[neighbourhood];
        return tries == 0 ? 0 : (double) successes[neighbourhood] / tries;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Knowledge that
                && generation == that.generation
                && names.equals(that.names)
                && Arrays.equals(successes, that.successes)
                && Arrays.equals(failures, that.failures);
    }

    @Override
    public int hashCode() {
        return Objects.hash(generation, names, Arrays.hashCode(successes), Arrays.hashCode(failures));
    }

    @Override
    public String toString() {
        return "Knowledge[generation=" + generation + ", names=" + names + ", successes=" + Arrays.toString(successes)
                + ", failures=" + Arrays.toString(failures) + "]";
    }
}
