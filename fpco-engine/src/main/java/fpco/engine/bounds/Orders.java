package fpco.engine.bounds;

import static fpco.engine.bounds.Literal.atLeast;
import static fpco.engine.bounds.Literal.negated;

import fpco.engine.bounds.Batch.Share;
import fpco.engine.model.Model;
import java.util.function.BooleanSupplier;

/** Completes a {@link SequenceModel} with an order for every two operations that can meet on a machine. */
final class Orders {
    private static final double ORDER_WEIGHT = 1;

    private final LearningSearch search;
    private final Routes routes;
    private final Batch[] operations;

    /** For each operation, its place among those of its step. */
    private final int[] rank;

    private final int[][] operationsOn;

    /** Both directions of each pair: the literal that puts the one before the other, or 0 while there is none. */
    private final long[][] leads;

    private final long always;
    private int machinesDone;

    Orders(LoadModel loads, SequenceModel sequence) {
        search = loads.search;
        routes = loads.routes;
        operations = new Batch[routes.model.operationCount];
        rank = new int[operations.length];
        int[][] machines = new int[operations.length][];
        int operation = 0;
        for (Batch[] ofStep : sequence.operations) {
            for (int place = 0; place < ofStep.length; place++) {
                operations[operation] = ofStep[place];
                rank[operation] = place;
                machines[operation++] = routes.machines[ofStep[place].step];
            }
        }
        operationsOn = Model.invert(machines, routes.model.machineCount);
        leads = new long[operations.length][operations.length];
        always = atLeast(search.newVariable(1, 1), 1);
    }

    /** Goes on adding constraints, of which there are many, until all are there (true) or it is stopped. */
    boolean complete(BooleanSupplier stop) {
        while (machinesDone < operationsOn.length && !stop.getAsBoolean()) {
            addMachine(machinesDone++);
        }
        return machinesDone == operationsOn.length;
    }

    private void addMachine(int machine) {
        int[] users = operationsOn[machine];
        Share[] shares = new Share[users.length];
        for (int index = 0; index < users.length; index++) {
            shares[index] = operations[users[index]].shareOf(machine);
        }
        if (operations.length > routes.model.stepCount) {
            search.require(new MachineLoad(routes, machine, shares), Batch.loadVariables(shares));
        }
        for (int own = 0; own < users.length; own++) {
            long[] ownLeads = new long[users.length];
            Turn turn = new Turn(routes.timing, shares, own, ownLeads);
            for (int rival = 0; rival < users.length; rival++) {
                if (rival != own) {
                    ownLeads[rival] = lead(users[own], users[rival]);
                }
                if (rival > own && ownLeads[rival] != always) {
                    int order = Literal.variable(ownLeads[rival]);
                    search.require(turn, order, negated(order));
                }
            }
            Batch operation = operations[users[own]];
            search.require(turn, shares[own].count(), operation.end, negated(operation.start));
            if (!routes.timing.isPlain) {
                search.require(turn, operation.start);
            }
            search.trail.effort += 100L * users.length;
        }
    }

    /** Of each pair, the lower number asks first. */
    private long lead(int operation, int other) {
        if (leads[operation][other] == 0) {
            int step = operations[operation].step;
            int otherStep = operations[other].step;
            boolean looksEarlier =
                    routes.head[step] - routes.tail[step] <= routes.head[otherStep] - routes.tail[otherStep];
            leads[operation][other] = isCertainToLead(operation, other)
                    ? always
                    : atLeast(search.newChoice(1, looksEarlier ? 1 : 0, ORDER_WEIGHT), 1);
            leads[other][operation] = Literal.not(leads[operation][other]);
        }
        return leads[operation][other];
    }

    /** Whether an operation starts no later than another of its step, or strictly before one of a later step. */
    private boolean isCertainToLead(int operation, int later) {
        Model model = routes.model;
        int step = operations[operation].step;
        int laterStep = operations[later].step;
        int unitsJoining = model.stepDemand[laterStep] - model.stepDemand[step];
        return model.stepProduct[step] == model.stepProduct[laterStep]
                && rank[later] >= rank[operation] + unitsJoining
                && (step == laterStep || routes.shortest[step] > 0);
    }
}
