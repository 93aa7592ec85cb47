package fpco.engine.search;

import fpco.engine.model.Effort;
import fpco.engine.model.FastRandom;
import fpco.spi.Individual;
import java.util.List;

/** What makes the one generational loop into a particular algorithm. Generations count from 1. */
interface Preset {
    /**
     * How long a lane tries neighbours of one member.
     *
     * @param member its index in the population, best first
     * @param leastTries the tries that are always made
     * @param budget the effort that further tries may use up
     * @param drift by what share a neighbour's objective may exceed the best one's and still be walked
     *     on from; negative if it must be strictly better
     */
    record Refinement(int member, int leastTries, long budget, double drift) {}

    /** The operators for one lane. They may keep state, as no other lane sees them. */
    OperatorSet.BuiltIn operators(Effort effort, FastRandom random, Pace pace, int[] knownPlan);

    /** How many members the initializer makes: in generation 0 the first population, later newcomers. */
    int newcomers(long generation);

    /** Whether each lane calls the initializer for its own share of them, or one calls it for all. */
    boolean sharesNewcomers();

    int childCount();

    double crossoverProbability(long generation);

    double mutationProbability(long generation);

    /** The share of the objective that each conflict adds where nothing corrects it. */
    double penalty();

    /** The next population, best first. */
    List<Individual> survivors(List<Individual> population, List<Individual> children, long generation);

    /** What each of the first lanes refines; empty in a generation without neighbourhood search. */
    List<Refinement> refinements(int populationSize, int neighbourhoods, long generation);

    /** The effort that goes, in each generation, into raising the lower bound. */
    long boundEffort();

    /** Whether a schedule that meets the bound ends the run. */
    boolean stopsAtBound();
}
