package fpco.testing;

import fpco.api.Machine;
import fpco.api.Objective;
import fpco.api.Operation;
import fpco.api.Problem;
import fpco.api.ProblemBuilder;
import fpco.api.Product;
import fpco.api.Window;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The raw draws behind a generated problem. Any sketch makes a well-formed problem, because references wrap
 * around; so jqwik can shrink each part on its own.
 */
record Sketch(
        Set<ShopRule> rules,
        int start,
        int timeUnit,
        List<OfMachine> machines,
        List<OfFixture> fixtures,
        List<OfProduct> products) {
    private static final List<ChronoUnit> UNITS =
            List.of(ChronoUnit.MINUTES, ChronoUnit.SECONDS, ChronoUnit.HOURS, ChronoUnit.MILLIS);
    private static final List<Integer> SLOTS = List.of(2, 1, 3, 2, 1, 2, 0);

    enum ShopRule {
        START,
        ORIGIN,
        TARDINESS,
        RELEASE,
        DUE,
        SLOTS,
        RESTRICTIONS,
        CHANGEOVER,
        WINDOWS,
        SHIFTS,
        PREVIOUS,
        PROGRESS
    }

    /** A shift of 0 means none. A previous of 0 means none, and one of 1 an operation without a fixture. */
    record OfMachine(int slots, int changeover, List<Window> windows, int shift, int previous, int previousEnd) {}

    record OfFixture(List<Integer> machines) {}

    record OfProduct(
            int quantity, List<OfOperation> route, int release, Integer due, int weight, List<OfProgress> progress) {}

    record OfOperation(List<Option> options, List<Integer> fixtures) {}

    record Option(int machine, int time) {}

    record OfProgress(int done, int readyAt) {}

    Problem toProblem(int mostOperations) {
        ProblemBuilder problem = Problem.builder();
        if (rules.contains(ShopRule.START)) {
            problem.start(start);
        }
        if (rules.contains(ShopRule.ORIGIN)) {
            problem.origin(OffsetDateTime.parse("2027-01-04T06:00:00+01:00"))
                    .timeUnit(UNITS.get(timeUnit))
                    .name("generated");
        }
        if (rules.contains(ShopRule.TARDINESS)) {
            problem.objective(Objective.TARDINESS);
        }
        for (int i = 0; i < machines.size(); i++) {
            OfMachine sketch = machines.get(i);
            problem.machine(machineId(i), machine -> describe(machine, sketch));
        }
        for (int i = 0; i < fixtures.size(); i++) {
            List<String> allowed = fixtures.get(i).machines().stream()
                    .map(this::machineId)
                    .distinct()
                    .toList();
            problem.fixtures(fixtureId(i));
            if (rules.contains(ShopRule.RESTRICTIONS) && !allowed.isEmpty()) {
                problem.editFixture(fixtureId(i), fixture -> fixture.mountableOn(allowed));
            }
        }
        int room = mostOperations;
        for (int i = 0; i < products.size() && room > 0; i++) {
            OfProduct sketch = products.get(i);
            int routeLength = Math.min(sketch.route().size(), room);
            int quantity = Math.min(sketch.quantity(), room / routeLength);
            problem.product("P" + (i + 1), product -> describe(product, sketch, quantity, routeLength));
            room -= quantity * routeLength;
        }
        return problem.build();
    }

    private void describe(Machine.Builder machine, OfMachine sketch) {
        if (rules.contains(ShopRule.SLOTS) && sketch.slots() > 0) {
            machine.palletSlots(SLOTS.get(sketch.slots() - 1));
        }
        if (rules.contains(ShopRule.CHANGEOVER)) {
            machine.changeover(sketch.changeover());
        }
        if (rules.contains(ShopRule.WINDOWS)) {
            sketch.windows().forEach(machine::unavailable);
        }
        if (rules.contains(ShopRule.SHIFTS) && sketch.shift() > 0) {
            long day = sketch.shift() + 2L;
            for (long dayEnd = day; dayEnd <= 4 * day; dayEnd += day) {
                machine.pause(dayEnd - 2, dayEnd);
            }
            machine.calendarEnd(4 * day);
        }
        if (rules.contains(ShopRule.PREVIOUS) && sketch.previous() > 0) {
            boolean held = sketch.previous() > 1 && !fixtures.isEmpty();
            machine.previous(held ? fixtureId(sketch.previous() - 2) : null, sketch.previousEnd());
        }
    }

    private void describe(Product.Builder product, OfProduct sketch, int quantity, int routeLength) {
        product.quantity(quantity);
        for (int step = 0; step < routeLength; step++) {
            OfOperation operation = sketch.route().get(step);
            product.operation("O" + (step + 1), builder -> describe(builder, operation));
        }
        if (rules.contains(ShopRule.RELEASE)) {
            product.release(sketch.release());
        }
        // Tardiness is of little interest without due dates; a product may still have none.
        if ((rules.contains(ShopRule.DUE) || rules.contains(ShopRule.TARDINESS)) && sketch.due() != null) {
            product.due(sketch.due()).weight(sketch.weight());
        }
        if (rules.contains(ShopRule.PROGRESS)) {
            // From the last unit down, so that progress is not in the order of the units.
            for (int i = 0; i < Math.min(quantity, sketch.progress().size()); i++) {
                OfProgress progress = sketch.progress().get(i);
                product.progress(quantity - i, progress.done() % (routeLength + 1), progress.readyAt());
            }
        }
    }

    private void describe(Operation.Builder operation, OfOperation sketch) {
        Map<String, Integer> times = new LinkedHashMap<>();
        sketch.options().forEach(option -> times.putIfAbsent(machineId(option.machine()), option.time()));
        times.forEach((machine, time) -> operation.on(machine, time));
        if (!fixtures.isEmpty()) {
            operation.heldBy(
                    sketch.fixtures().stream().map(this::fixtureId).distinct().toList());
        }
    }

    private String machineId(int draw) {
        return "M" + (draw % machines.size() + 1);
    }

    private String fixtureId(int draw) {
        return "F" + (draw % fixtures.size() + 1);
    }
}
