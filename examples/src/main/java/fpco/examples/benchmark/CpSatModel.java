package fpco.examples.benchmark;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import fpco.api.Fixture;
import fpco.api.Machine;
import fpco.api.Objective;
import fpco.api.Operation;
import fpco.api.Problem;
import fpco.api.Product;
import fpco.api.Schedule;
import fpco.api.ScheduledOperation;
import fpco.api.Window;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The problem as a CP-SAT model, made as strong as we know how. Fixtures need no intervals of their own, since
 * operations that share a fixture share its machine. Each machine's load bounds the makespan, and the units of a
 * product start in order.
 */
final class CpSatModel {
    private record Task(
            Product product, int unit, Operation operation, IntVar start, IntVar end, Map<String, Literal> runsOn) {}

    private final Problem problem;
    private final long horizon;
    private final CpModel model;
    private final IntVar makespan;
    private final LinearExprBuilder tardiness = LinearExpr.newBuilder();
    private final List<Task> tasks = new ArrayList<>();
    private final Map<String, List<IntervalVar>> queues = new LinkedHashMap<>();
    private final Map<String, LinearExprBuilder> loads = new LinkedHashMap<>();
    private final Map<String, Map<String, Literal>> mountsByFixture = new LinkedHashMap<>();

    CpSatModel(Problem problem) {
        List<String> missing = unmodelledRules(problem);
        if (!missing.isEmpty()) {
            throw new IllegalArgumentException("The CP-SAT model has no " + String.join(", ", missing) + ".");
        }
        Loader.loadNativeLibraries();
        this.problem = problem;
        horizon = horizonOf(problem);
        model = new CpModel();
        makespan = model.newIntVar(0, horizon, "");
        problem.products().forEach(this::addProduct);
        problem.fixtures().forEach(this::addFixture);
        problem.machines().forEach(this::addMachine);
        model.minimize(problem.objective() == Objective.TARDINESS ? tardiness : makespan);
    }

    /** The names of the problem's rules that this model cannot state. It never drops one. */
    static List<String> unmodelledRules(Problem problem) {
        List<String> rules = new ArrayList<>();
        for (Machine machine : problem.machines()) {
            if (machine.changeover() > 0) {
                rules.add("changeovers");
            }
            if (machine.unavailable().stream().anyMatch(Window::isResumable)) {
                rules.add("resumable windows");
            }
            if (machine.previous().isPresent()) {
                rules.add("previous operations");
            }
            if (!machine.unavailable().isEmpty() && hasInstantWork(problem, machine)) {
                rules.add("operations of length 0 on a machine with windows");
            }
        }
        if (problem.products().stream().anyMatch(product -> !product.progress().isEmpty())) {
            rules.add("progress");
        }
        return rules.stream().distinct().toList();
    }

    private static boolean hasInstantWork(Problem problem, Machine machine) {
        return problem.products().stream()
                .flatMap(product -> product.operations().stream())
                .anyMatch(operation -> operation.machines().getOrDefault(machine.id(), 1L) == 0);
    }

    private static long horizonOf(Problem problem) {
        long allReady = problem.start();
        long work = 0;
        for (Machine machine : problem.machines()) {
            for (Window window : machine.unavailable()) {
                allReady = Math.max(allReady, window.to());
            }
        }
        for (Product product : problem.products()) {
            allReady = Math.max(allReady, product.release());
            for (Operation operation : product.operations()) {
                work += product.quantity()
                        * Collections.max(operation.machines().values());
            }
        }
        return allReady + work;
    }

    private void addProduct(Product product) {
        LinearArgument earliest = LinearExpr.constant(Math.max(problem.start(), product.release()));
        for (int unit = 1; unit <= product.quantity(); unit++) {
            int first = tasks.size();
            LinearArgument ready = earliest;
            for (Operation operation : product.operations()) {
                Task task = addTask(product, unit, operation);
                model.addGreaterOrEqual(task.start(), ready);
                ready = task.end();
            }
            addCompletion(product, tasks.get(tasks.size() - 1).end());
            // Units are interchangeable, so the next may as well start no sooner than this one.
            earliest = tasks.get(first).start();
        }
    }

    private Task addTask(Product product, int unit, Operation operation) {
        IntVar start = model.newIntVar(0, horizon, "");
        IntVar end = model.newIntVar(0, horizon, "");
        long[] times =
                operation.machines().values().stream().mapToLong(time -> time).toArray();
        IntVar length = model.newIntVarFromDomain(Domain.fromValues(times), "");
        model.newIntervalVar(start, length, end, "");
        Map<String, Literal> runsOn = new LinkedHashMap<>();
        operation.machines().forEach((machine, time) -> {
            BoolVar chosen = model.newBoolVar("");
            runsOn.put(machine, chosen);
            model.addEquality(length, time).onlyEnforceIf(chosen);
            queueOf(machine).add(model.newOptionalFixedSizeIntervalVar(start, time, chosen, ""));
            loadOf(machine).addTerm(chosen, time);
            if (!operation.fixtures().isEmpty()) {
                List<Literal> elsewhereOrHeld = new ArrayList<>(List.of(chosen.not()));
                operation.fixtures().forEach(fixture -> elsewhereOrHeld.add(mounted(fixture, machine)));
                model.addBoolOr(elsewhereOrHeld);
            }
        });
        model.addExactlyOne(runsOn.values());
        Task task = new Task(product, unit, operation, start, end, runsOn);
        tasks.add(task);
        return task;
    }

    private void addCompletion(Product product, IntVar end) {
        model.addGreaterOrEqual(makespan, end);
        product.due().ifPresent(due -> {
            IntVar late = model.newIntVar(0, horizon + Math.max(0, -due), "");
            model.addMaxEquality(late, new LinearArgument[] {LinearExpr.constant(0), LinearExpr.affine(end, 1, -due)});
            tardiness.addTerm(late, product.weight());
        });
    }

    private void addFixture(Fixture fixture) {
        fixture.pinnedTo().ifPresent(machine -> model.addEquality(mounted(fixture.id(), machine), 1));
        mountsOf(fixture.id()).forEach((machine, here) -> {
            if (!fixture.machines().isEmpty() && !fixture.machines().contains(machine)) {
                model.addEquality(here, 0);
            }
        });
        model.addAtMostOne(mountsOf(fixture.id()).values());
    }

    private void addMachine(Machine machine) {
        List<IntervalVar> queue = queueOf(machine.id());
        // Windows may overlap, which intervals may not: each adds only what the earlier ones leave open.
        long closedUntil = Long.MIN_VALUE;
        for (Window window : machine.unavailable().stream()
                .sorted(Comparator.comparingLong(Window::from))
                .toList()) {
            long from = Math.max(window.from(), closedUntil);
            if (from < window.to()) {
                queue.add(model.newFixedInterval(from, window.to() - from, ""));
                closedUntil = window.to();
            }
        }
        model.addNoOverlap(queue);
        model.addLessOrEqual(loadOf(machine.id()), makespan);
        machine.palletSlots().ifPresent(slots -> {
            LinearExprBuilder used = LinearExpr.newBuilder();
            for (Map<String, Literal> mounts : mountsByFixture.values()) {
                Optional.ofNullable(mounts.get(machine.id())).ifPresent(used::add);
            }
            model.addLessOrEqual(used, slots);
        });
    }

    private List<IntervalVar> queueOf(String machine) {
        return queues.computeIfAbsent(machine, id -> new ArrayList<>());
    }

    private LinearExprBuilder loadOf(String machine) {
        return loads.computeIfAbsent(machine, id -> LinearExpr.newBuilder());
    }

    private Map<String, Literal> mountsOf(String fixture) {
        return mountsByFixture.computeIfAbsent(fixture, id -> new LinkedHashMap<>());
    }

    private Literal mounted(String fixture, String machine) {
        return mountsOf(fixture).computeIfAbsent(machine, id -> model.newBoolVar(""));
    }

    CpModel model() {
        return model;
    }

    /** The schedule of the solution that the solver holds. */
    Schedule scheduleOf(CpSolver solver) {
        List<ScheduledOperation> rows = new ArrayList<>();
        for (Task task : tasks) {
            String machine = task.runsOn().entrySet().stream()
                    .filter(option -> solver.booleanValue(option.getValue()))
                    .findFirst()
                    .orElseThrow()
                    .getKey();
            Optional<String> fixture = task.operation().fixtures().stream()
                    .filter(candidate -> solver.booleanValue(mounted(candidate, machine)))
                    .findFirst();
            rows.add(ScheduledOperation.of(
                    task.product().id(),
                    task.unit(),
                    task.operation().id(),
                    machine,
                    fixture.orElse(null),
                    solver.value(task.start()),
                    solver.value(task.end())));
        }
        return Schedule.of(problem, rows);
    }
}
