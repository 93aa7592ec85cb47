package fpco.testing;

import fpco.api.Fixture;
import fpco.api.Machine;
import fpco.api.Operation;
import fpco.api.Problem;
import fpco.api.Product;
import fpco.api.ScheduledOperation;
import fpco.api.Window;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A schedule in the making, to which operations are appended at their earliest times. It states the rules in the
 * plainest way, with no code of the engine or the validator.
 */
final class Floor {
    private final Problem problem;
    private final List<Unit> units = new ArrayList<>();
    private final List<ScheduledOperation> rows = new ArrayList<>();

    Floor(Problem problem) {
        this.problem = problem;
        for (Product product : problem.products()) {
            for (int number = 1; number <= product.quantity(); number++) {
                units.add(new Unit(product, number, problem.start()));
            }
        }
    }

    List<Unit> unfinished() {
        return units.stream()
                .filter(unit -> unit.done < unit.product.operations().size())
                .toList();
    }

    List<ScheduledOperation> rows() {
        return rows;
    }

    /** Each way to run a unit's next operation under a plan, as early as may be after an idle time. */
    List<ScheduledOperation> choices(Unit unit, Map<String, String> plan, long idle) {
        Operation operation = unit.product.operations().get(unit.done);
        List<ScheduledOperation> choices = new ArrayList<>();
        for (String machine : operation.machines().keySet()) {
            if (operation.fixtures().isEmpty()) {
                choices.add(earliest(unit, operation, machine, null, idle));
            }
            for (String fixture : operation.fixtures()) {
                if (machine.equals(plan.get(fixture))) {
                    choices.add(earliest(unit, operation, machine, fixture, idle));
                }
            }
        }
        return choices;
    }

    void append(Unit unit, ScheduledOperation row) {
        rows.add(row);
        unit.done++;
        unit.readyTimes.add(row.end());
    }

    void takeBack(Unit unit) {
        rows.remove(rows.size() - 1);
        unit.done--;
        unit.readyTimes.remove(unit.readyTimes.size() - 1);
    }

    /** Every plan that keeps the restrictions, pins and slots, and serves every operation that is left. */
    List<Map<String, String>> feasiblePlans() {
        List<Map<String, String>> plans = List.of(Map.of());
        for (Fixture fixture : problem.fixtures()) {
            List<Map<String, String>> extended =
                    new ArrayList<>(fixture.pinnedTo().isPresent() ? List.of() : plans);
            for (Map<String, String> plan : plans) {
                for (Machine machine : problem.machines()) {
                    boolean allowed =
                            fixture.machines().isEmpty() || fixture.machines().contains(machine.id());
                    if (allowed
                            && Collections.frequency(plan.values(), machine.id())
                                    < machine.palletSlots().orElse(Integer.MAX_VALUE)) {
                        Map<String, String> mounted = new HashMap<>(plan);
                        mounted.put(fixture.id(), machine.id());
                        extended.add(mounted);
                    }
                }
            }
            plans = extended;
        }
        List<Operation> left = units.stream()
                .flatMap(unit -> unit.operationsLeft().stream())
                .filter(operation -> !operation.fixtures().isEmpty())
                .distinct()
                .toList();
        return plans.stream()
                .filter(plan -> left.stream().allMatch(operation -> serves(plan, operation)))
                .toList();
    }

    private static boolean serves(Map<String, String> plan, Operation operation) {
        return operation.fixtures().stream()
                .anyMatch(fixture ->
                        plan.containsKey(fixture) && operation.machines().containsKey(plan.get(fixture)));
    }

    private ScheduledOperation earliest(Unit unit, Operation operation, String machineId, String fixture, long idle) {
        Machine machine = problem.machine(machineId).orElseThrow();
        long time = operation.machines().get(machineId);
        long start = Math.max(unit.ready(), Math.max(machineReady(machine, fixture), fixtureReady(fixture))) + idle;
        while (true) {
            long end = afterWork(machine, start, time);
            Window obstacle = obstacle(machine, start, end);
            if (obstacle == null) {
                return ScheduledOperation.of(
                        unit.product.id(), unit.number, operation.id(), machineId, fixture, start, end);
            }
            start = obstacle.to();
        }
    }

    private long machineReady(Machine machine, String fixture) {
        for (int i = rows.size() - 1; i >= 0; i--) {
            if (rows.get(i).machine().equals(machine.id())) {
                return afterChangeover(machine, rows.get(i).end(), rows.get(i).fixture(), fixture);
            }
        }
        return machine.previous()
                .map(previous -> afterChangeover(machine, previous.end(), previous.fixture(), fixture))
                .orElse(0L);
    }

    private static long afterChangeover(Machine machine, long free, Optional<String> before, String fixture) {
        return before.equals(Optional.ofNullable(fixture)) ? free : afterWork(machine, free, machine.changeover());
    }

    private long fixtureReady(String fixture) {
        long ready = 0;
        for (Machine machine : problem.machines()) {
            Machine.Previous previous = machine.previous().orElse(null);
            if (previous != null && fixture != null && previous.fixture().equals(Optional.of(fixture))) {
                ready = Math.max(ready, previous.end());
            }
        }
        return ready;
    }

    /** Counts the work off one time unit after another, which suits the small times of tests. */
    private static long afterWork(Machine machine, long start, long work) {
        if (machine.unavailable().isEmpty()) {
            return start + work;
        }
        long time = start;
        for (long left = work; left > 0; time++) {
            if (obstacle(machine, time, time) == null) {
                left--;
            }
        }
        return time;
    }

    /** A window that holds the start, or one that may not be spanned and begins before the end; or null. */
    private static Window obstacle(Machine machine, long start, long end) {
        for (Window window : machine.unavailable()) {
            boolean holdsStart = window.from() <= start && start < window.to();
            boolean spanned =
                    !window.isResumable() && start < window.from() && window.from() < Math.min(end, window.to());
            if (holdsStart || spanned) {
                return window;
            }
        }
        return null;
    }

    static final class Unit {
        final Product product;
        private final int number;
        private final List<Long> readyTimes = new ArrayList<>();
        private int done;

        private Unit(Product product, int number, long start) {
            this.product = product;
            this.number = number;
            long ready = Math.max(start, product.release());
            for (Product.Progress progress : product.progress()) {
                if (progress.unit() == number) {
                    done = progress.done();
                    ready = Math.max(ready, progress.readyAt());
                }
            }
            readyTimes.add(ready);
        }

        long ready() {
            return readyTimes.get(readyTimes.size() - 1);
        }

        List<Operation> operationsLeft() {
            return product.operations().subList(done, product.operations().size());
        }
    }
}
