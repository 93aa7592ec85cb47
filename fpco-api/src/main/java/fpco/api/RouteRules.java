package fpco.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The validator's rules for units: each operation once, in route order, and not too early.
 */
final class RouteRules {
    private final Problem problem;
    private final List<Violation> violations;
    private final Map<String, ProductRows> rowsByProduct;

    RouteRules(Problem problem, List<Violation> violations) {
        this.problem = problem;
        this.violations = violations;
        rowsByProduct = new LinkedHashMap<>(2 * problem.products().size());
        for (Product product : problem.products()) {
            rowsByProduct.put(product.id(), new ProductRows(product));
        }
    }

    /** Files a row and returns its operation, or reports that it is one too many and returns null. */
    @Nullable
    Operation enter(ScheduledOperation row) {
        ProductRows rows = rowsByProduct.get(row.product());
        if (rows == null) {
            return unknown(row, "the problem has no such product.");
        }
        Product product = rows.product;
        int step = product.stepOf(row.operation());
        if (step < 0) {
            return unknown(row, "the product has no such operation.");
        }
        if (!product.hasUnit(row.unit())) {
            return unknown(
                    row, "there is no such unit. Units count from 1, and the quantity is " + product.quantity() + ".");
        }
        if (step < product.done(row.unit())) {
            return unknown(row, "is already done, by the problem's progress.");
        }
        ScheduledOperation first = rows.get(row.unit(), step);
        if (first != null) {
            violations.add(Violation.ofPair(Violation.Rule.DUPLICATE_OPERATION, row, first, "is listed twice."));
            return null;
        }
        rows.set(row.unit(), step, row);
        return product.operations().get(step);
    }

    private @Nullable Operation unknown(ScheduledOperation row, String what) {
        violations.add(Violation.ofRow(Violation.Rule.UNKNOWN_OPERATION, row, what));
        return null;
    }

    void check() {
        for (ProductRows rows : rowsByProduct.values()) {
            for (int unit = 1; unit <= rows.product.quantity(); unit++) {
                checkRoute(rows, unit);
            }
        }
    }

    private void checkRoute(ProductRows rows, int unit) {
        Product product = rows.product;
        long ready = Math.max(problem.start(), Math.max(product.release(), product.readyAt(unit)));
        ScheduledOperation before = null;
        for (int step = product.done(unit); step < product.operations().size(); step++) {
            ScheduledOperation row = rows.get(unit, step);
            if (row == null) {
                violations.add(Violation.ofMissing(
                        product.id(), unit, product.operations().get(step).id()));
                continue;
            }
            if (row.start() < ready) {
                violations.add(Violation.ofRow(
                        Violation.Rule.TOO_EARLY,
                        row,
                        "starts at " + row.start() + ", before " + causeOf(ready, product) + " at " + ready + "."));
            }
            if (before != null && row.start() < before.end()) {
                violations.add(Violation.ofPair(
                        Violation.Rule.ROUTE_ORDER,
                        row,
                        before,
                        "starts at " + row.start() + ", before the unit's operation " + Place.quoted(before.operation())
                                + " ends at " + before.end() + "."));
            }
            before = row;
        }
    }

    private String causeOf(long ready, Product product) {
        if (ready == problem.start()) {
            return "the problem starts";
        }
        return ready == product.release() ? "the product is released" : "the unit is ready";
    }

    /** The row of each operation of each unit of one product. */
    private static final class ProductRows {
        private final Product product;
        private final int routeLength;
        private final @Nullable ScheduledOperation[] rows;

        ProductRows(Product product) {
            this.product = product;
            routeLength = product.operations().size();
            rows = new ScheduledOperation[product.quantity() * routeLength];
        }

        @Nullable
        ScheduledOperation get(int unit, int step) {
            return rows[(unit - 1) * routeLength + step];
        }

        void set(int unit, int step, ScheduledOperation row) {
            rows[(unit - 1) * routeLength + step] = row;
        }
    }
}
