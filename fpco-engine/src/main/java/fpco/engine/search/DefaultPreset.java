package fpco.engine.search;

import fpco.engine.model.Effort;
import fpco.engine.model.FastRandom;
import fpco.engine.model.Model;
import fpco.engine.operators.AdaptiveSelector;
import fpco.engine.operators.BalancedInitializer;
import fpco.engine.operators.CriticalPathImprovement;
import fpco.engine.operators.DistinctPairs;
import fpco.engine.operators.FixtureMove;
import fpco.engine.operators.PathRelinking;
import fpco.engine.operators.PlanRepair;
import fpco.engine.operators.RandomRemount;
import fpco.engine.operators.Rebalance;
import fpco.engine.operators.UnitShift;
import fpco.engine.operators.Workbench;
import fpco.engine.tabu.CriticalPathSearch;
import fpco.engine.tabu.CriticalPathSearch.Intensity;
import fpco.engine.timing.Timing;
import fpco.spi.Individual;
import fpco.spi.Neighbourhood;
import java.util.ArrayList;
import java.util.List;

/** The default search: a small, diverse population of balanced plans, each improved along its critical paths. */
final class DefaultPreset implements Preset {
    private final Timing timing;
    private final Model model;
    private final int lanes;
    private final boolean plansDiffer;
    private final boolean tabu;
    private final Diversity diversity;
    private final long unit;

    DefaultPreset(Timing timing, int lanes) {
        this.timing = timing;
        this.lanes = lanes;
        model = timing.model;
        int movable = 0;
        for (int[] hosts : model.fixtureHosts) {
            movable += hosts.length > 1 ? 1 : 0;
        }
        plansDiffer = movable > 0;
        tabu = CriticalPathSearch.usesTabu(timing);
        diversity = new Diversity(model, plansDiffer);
        unit = 1000L * (model.operationCount + 10);
    }

    private static final double PLAN = 20;
    private static final double PLANF = 2;
 private static final double REPLAN = 5;
    private static final double CHILD = 8;
    private static final double CHILDF = 80;
    private static final double CHILDS = 30;
    private static final double QUICK = 5;
    private static final double QUICKS = 6;
    private static final double REFINE = 40;
    private static final double REFINEF = 0;
    private static final int PATIENCE = 100;
    private static final double HEAT = 0.5;
    private static final double QHEAT = 0.15;
    private static final int POP = 4;
    private static final int POPMAX = 20;
    private static final int GROW = 8;
    private static final int IMMI = 4;
    private static final double DRIFT = 0.005;
    private static final double BOUND = 20;
    private static final int HOODS = 7;
    private static final double MUT = 0.2;

    @Override
    public OperatorSet.BuiltIn operators(Effort effort, FastRandom random, Pace pace, int[] knownPlan) {
        Workbench bench = new Workbench(timing, effort, random);
        List<Neighbourhood> kicks = new ArrayList<>();
        if (plansDiffer) {
            if ((HOODS & 1) > 0) kicks.add(new FixtureMove(bench));
            if ((HOODS & 2) > 0) kicks.add(new Rebalance(bench, () -> (long) (REPLAN * unit)));
        }
        if ((HOODS & 8) > 0) kicks.add(new Rebalance(bench, () -> (long) (REPLAN * unit)));
 if ((HOODS & 4) > 0 || kicks.isEmpty()) kicks.add(new UnitShift());
        return new OperatorSet.BuiltIn(
                new BalancedInitializer(bench, knownPlan, () -> (long) ((plansDiffer ? PLAN : PLANF) * unit)),
                new DistinctPairs(),
                new PathRelinking(bench),
                new UnitShift(),
                new PlanRepair(),
                new CriticalPathImprovement(bench, () -> intensity(pace)),
                new AdaptiveSelector(),
                kicks);
    }

    private Intensity intensity(Pace pace) {
        if (pace.stage == Pace.Stage.NEIGHBOUR) {
            return new Intensity((long) ((tabu ? QUICK : QUICKS) * unit), PATIENCE, QHEAT, pace.lowerBound);
        }
        double share = !tabu ? CHILDS : plansDiffer ? CHILD : CHILDF;
        return new Intensity((long) (share * unit), Long.MAX_VALUE, HEAT, pace.lowerBound);
    }

    @Override
    public int newcomers(long generation) {
        return generation == 0 ? Math.max(2, lanes) : (generation < POP / 2 || generation % IMMI == 0) ? lanes : 0;
    }

    @Override
    public int childCount() {
        return 2 * lanes;
    }

    @Override
    public double crossoverProbability(long generation) {
        return 1;
    }

    @Override
    public double mutationProbability(long generation) {
        return generation == 1 ? 1 : MUT;
    }

    @Override
    public double penalty() {
        return 0;
    }

    @Override
    public List<Individual> survivors(List<Individual> population, List<Individual> children, long generation) {
        // Children first: among equals the new one wins, and the population drifts along plateaus.
        List<Individual> all = new ArrayList<>(children);
        all.addAll(population);
        all.sort(Individual.bestFirst());
        return diversity.choose(all, Math.max(lanes, (int) Math.min(POPMAX, POP + generation / GROW)));
    }

    @Override
    public List<Refinement> refinements(int populationSize, int neighbourhoods, long generation) {
        List<Refinement> refinements = new ArrayList<>();
        for (int lane = 0; lane < lanes; lane++) {
            // The best member on every other turn, and the others in rotation.
            long turn = generation * lanes + lane;
            int member = (turn % 2 == 0 && lane < 2) ? 0 : (int) (turn / 2 % populationSize);
            long budget = (long) (((plansDiffer || !tabu) ? REFINE : REFINEF) * unit);
            refinements.add(new Refinement(member, generation == 1 ? neighbourhoods : 1, budget, DRIFT));
        }
        return refinements;
    }

    @Override
    public long boundEffort(long generation) {
        return (long) (BOUND * unit);
    }

    @Override
    public boolean stopsAtBound() {
        return true;
    }
}
