package fpco.spi;

import fpco.api.Problem;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A solution as three strings of whole numbers, each with one gene for every operation.
 *
 * <p>The <em>sequence</em> lists units: the k-th time that a unit appears stands for the k-th
 * operation left in its route. The <em>machine</em> and <em>fixture</em> strings are indexed
 * by operation, and hold indexes into {@link Problem#machines()} and {@link
 * Problem#fixtures()}. Units that have work left, and their operations, count from 0 in the
 * order of unit and then route.
 *
 * <p>A chromosome is <em>well formed</em> if each unit appears once for each of its
 * operations, and each operation has one of its own machines and fixtures. It is
 * <em>feasible</em> if, as well, its fixtures can be mounted as its genes ask.
 */
public final class Chromosome {
    /** The fixture gene of an operation that needs none. */
    public static final int NO_FIXTURE = -1;

    private final int[] sequence;
    private final int[] machines;
    private final int[] fixtures;

    private Chromosome(int[] sequence, int[] machines, int[] fixtures) {
        this.sequence = sequence;
        this.machines = machines;
        this.fixtures = fixtures;
    }

    /**
     * {@return a chromosome with copies of three strings} Nothing is checked here; the search
     * checks what an operator returns.
     *
     * @param sequence the unit at each position
     * @param machines the machine of each operation
     * @param fixtures the fixture of each operation, or {@link #NO_FIXTURE}
     */
    public static Chromosome of(int[] sequence, int[] machines, int[] fixtures) {
        return new Chromosome(sequence.clone(), machines.clone(), fixtures.clone());
    }

    /** {@return the length of the sequence} */
    public int length() {
        return sequence.length;
    }

    /**
     * {@return the unit at a position of the sequence}
     *
     * @param position from 0
     */
    public int unitAt(int position) {
        return sequence[position];
    }

    /**
     * {@return the machine of an operation}
     *
     * @param operation the operation's index
     */
    public int machineOf(int operation) {
        return machines[operation];
    }

    /**
     * {@return the fixture of an operation, or NO_FIXTURE}
     *
     * @param operation the operation's index
     */
    public int fixtureOf(int operation) {
        return fixtures[operation];
    }

    /** {@return a copy of the sequence} */
    public int[] sequence() {
        return sequence.clone();
    }

    /** {@return a copy of the machine string} */
    public int[] machines() {
        return machines.clone();
    }

    /** {@return a copy of the fixture string} */
    public int[] fixtures() {
        return fixtures.clone();
    }

    /**
     * {@return this chromosome with another sequence}
     *
     * @param sequence the new string, which is copied
     */
    public Chromosome withSequence(int[] sequence) {
        return new Chromosome(sequence.clone(), machines, fixtures);
    }

    /**
     * {@return this chromosome with another machine string}
     *
     * @param machines the new string, which is copied
     */
    public Chromosome withMachines(int[] machines) {
        return new Chromosome(sequence, machines.clone(), fixtures);
    }

    /**
     * {@return this chromosome with another fixture string}
     *
     * @param fixtures the new string, which is copied
     */
    public Chromosome withFixtures(int[] fixtures) {
        return new Chromosome(sequence, machines, fixtures.clone());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Chromosome that
                && Arrays.equals(sequence, that.sequence)
                && Arrays.equals(machines, that.machines)
                && Arrays.equals(fixtures, that.fixtures);
    }

    @Override
    public int hashCode() {
        return Objects.hash(Arrays.hashCode(sequence), Arrays.hashCode(machines), Arrays.hashCode(fixtures));
    }

    @Override
    public String toString() {
        return "Chromosome[sequence=" + Arrays.toString(sequence) + ", machines=" + Arrays.toString(machines)
                + ", fixtures=" + Arrays.toString(fixtures) + "]";
    }
}
