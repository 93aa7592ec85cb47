package fpco.engine.bounds;

import static fpco.engine.bounds.Literal.atLeast;
import static fpco.engine.bounds.Literal.atMost;
import static fpco.engine.bounds.Literal.negated;

import fpco.engine.bounds.Batch.Share;
import fpco.engine.model.Model;
import java.util.Arrays;

/**
 * The load relaxation: where each fixture is mounted and how many operations of each step go to
 * each machine, with no order among them. Its size does not depend on the quantities.
 */
final class LoadModel {
    /** Where a fixture goes settles many counts, so the search turns to mounts first. */
    private static final double MOUNT_WEIGHT = 30;

    final LearningSearch search = new LearningSearch();
    final Routes routes;
    final long horizon;
    final int makespan;

    /** One for each step. */
    final Batch[] batches;

    private final Model model;

    /** For each fixture, a Boolean for each of its {@link Model#fixtureHosts}. */
    private final int[][] mounts;

    /** Admits every schedule that ends by the horizon. */
    LoadModel(Routes routes, long horizon) {
        this.routes = routes;
        this.horizon = horizon;
        model = routes.model;
        makespan = search.newVariable(0, horizon);
        mounts = new int[model.fixtureCount][];
        for (int fixture = 0; fixture < mounts.length; fixture++) {
            addMounts(fixture);
        }
        limitSlots();
        batches = new Batch[model.stepCount];
        for (int step = 0; step < batches.length; step++) {
            batches[step] = new Batch(search, routes, step, model.stepDemand[step], horizon);
            requireFixture(batches[step]);
        }
        for (int step = 0; step < batches.length; step++) {
            linkToNext(step);
        }
        limitLoads();
    }

    /** A fixture that the solution on the trail mounts on a machine for a step, or NONE if the step needs none. */
    int fixtureFor(int step, int machine) {
        for (int fixture : model.stepFixtures[step]) {
            int host = Arrays.binarySearch(model.fixtureHosts[fixture], machine);
            if (host >= 0 && search.trail.lower(mounts[fixture][host]) > 0) {
                return fixture;
            }
        }
        return Model.NONE;
    }

    private void addMounts(int fixture) {
        int[] hosts = model.fixtureHosts[fixture];
        mounts[fixture] = new int[hosts.length];
        long[] somewhere = new long[hosts.length];
        boolean costsNoSlot = false;
        for (int host = 0; host < hosts.length; host++) {
            mounts[fixture][host] = search.newChoice(1, 1, MOUNT_WEIGHT);
            somewhere[host] = atLeast(mounts[fixture][host], 1);
            costsNoSlot |= model.slots[hosts[host]] >= model.fixtureCount;
        }
        search.requireSum(1, mounts[fixture]);
        // An unused fixture may as well be mounted where there is always room for it.
        if (costsNoSlot || model.pinned[fixture] != Model.NONE) {
            search.requireAny(somewhere);
        }
    }

    private void limitSlots() {
        int[][] guests = Model.invert(model.fixtureHosts, model.machineCount);
        for (int machine = 0; machine < guests.length; machine++) {
            if (guests[machine].length > model.slots[machine]) {
                int[] mounted = new int[guests[machine].length];
                for (int index = 0; index < mounted.length; index++) {
                    int fixture = guests[machine][index];
                    mounted[index] = mounts[fixture][Arrays.binarySearch(model.fixtureHosts[fixture], machine)];
                }
                search.requireSum(model.slots[machine], mounted);
            }
        }
    }

    private void requireFixture(Batch batch) {
        if (model.stepFixtures[batch.step].length == 0) {
            return;
        }
        for (Share share : batch.shares) {
            LongList clause = new LongList();
            clause.add(atMost(share.count(), 0));
            for (int fixture : model.stepFixtures[batch.step]) {
                int host = Arrays.binarySearch(model.fixtureHosts[fixture], share.machine());
                if (host >= 0) {
                    clause.add(atLeast(mounts[fixture][host], 1));
                }
            }
            search.requireAny(clause.toArray());
        }
    }

    private void linkToNext(int step) {
        Batch batch = batches[step];
        if (routes.endsRoute(step)) {
            search.requireSum(0, batch.end, negated(makespan));
            return;
        }
        Batch next = batches[step + 1];
        search.requireSum(0, batch.end, negated(next.end), next.shortest);
        // A unit that joins the route at the next step need not wait for this one.
        if (next.size == batch.size) {
            search.requireSum(0, batch.start, negated(next.start), batch.shortest);
        }
    }

    private void limitLoads() {
        int[][] stepsOn = Model.invert(routes.machines, model.machineCount);
        Share[][] sharesOn = new Share[stepsOn.length][];
        for (int machine = 0; machine < stepsOn.length; machine++) {
            sharesOn[machine] = new Share[stepsOn[machine].length];
            for (int index = 0; index < stepsOn[machine].length; index++) {
                sharesOn[machine][index] = batches[stepsOn[machine][index]].shareOf(machine);
            }
        }
        SharedLoad shared = new SharedLoad(routes, batches, sharesOn, horizon);
        for (int machine = 0; machine < sharesOn.length; machine++) {
            int[] variables = Batch.loadVariables(sharesOn[machine]);
            search.require(new MachineLoad(routes, machine, sharesOn[machine]), variables);
            search.require(shared, variables);
            for (Share share : sharesOn[machine]) {
                search.require(shared, negated(share.count()));
            }
        }
    }
}
