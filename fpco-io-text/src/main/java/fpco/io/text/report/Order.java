package fpco.io.text.report;

import fpco.api.Problem;
import fpco.api.Product;
import fpco.api.Schedule;
import fpco.api.ScheduledOperation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A product with work in the schedule.
 *
 * @param index its place among the orders, which picks its colour
 * @param finishes when each of its units ends, by the unit's number
 */
record Order(int index, String id, int quantity, OptionalLong due, long weight, SortedMap<Integer, Long> finishes) {

    /** The problem's products in their order, and then those that only an edited schedule names. */
    static List<Order> allOf(Problem problem, Schedule schedule) {
        Map<String, SortedMap<Integer, Long>> finishes = new LinkedHashMap<>();
        problem.products().forEach(product -> finishes.put(product.id(), new TreeMap<>()));
        for (ScheduledOperation operation : schedule.operations()) {
            finishes.computeIfAbsent(operation.product(), id -> new TreeMap<>())
                    .merge(operation.unit(), operation.end(), Math::max);
        }
        finishes.values().removeIf(Map::isEmpty);
        List<Order> orders = new ArrayList<>();
        finishes.forEach((id, units) -> {
            Optional<Product> product = problem.product(id);
            orders.add(new Order(
                    orders.size(),
                    id,
                    product.map(Product::quantity).orElse(units.size()),
                    product.map(Product::due).orElse(OptionalLong.empty()),
                    product.map(Product::weight).orElse(1L),
                    units));
        });
        return orders;
    }

    String unitName(int unit) {
        return quantity == 1 && unit == 1 ? id : id + " #" + unit;
    }

    /** How far a time lies past the due date, or 0. */
    long lateness(long time) {
        return due.isPresent() && time > due.getAsLong() ? time - due.getAsLong() : 0;
    }

    long finish() {
        return Collections.max(finishes.values());
    }

    boolean isLate() {
        return lateness(finish()) > 0;
    }

    long lateUnits() {
        return finishes.values().stream().filter(end -> lateness(end) > 0).count();
    }

    BigInteger tardiness() {
        return finishes.values().stream()
                .map(end -> BigInteger.valueOf(lateness(end)))
                .reduce(BigInteger.ZERO, BigInteger::add)
                .multiply(BigInteger.valueOf(weight));
    }
}
