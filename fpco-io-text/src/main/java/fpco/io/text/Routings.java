package fpco.io.text;

import fpco.api.Limits;
import fpco.api.Operation;
import fpco.api.Problem;
import fpco.api.ProblemBuilder;
import fpco.api.Product;
import fpco.internal.Quotation;
import fpco.internal.WholeNumber;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gathers the rows of a routing table into products and their routes, and finds where rows contradict each other. */
final class Routings {
    private static final List<RoutingColumn> PRODUCT_FIGURES =
            List.of(RoutingColumn.QUANTITY, RoutingColumn.RELEASE, RoutingColumn.DUE, RoutingColumn.WEIGHT);
    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("#(N/A|NV|REF!|VALUE!|NAME\\?|DIV/0!|NULL!|NUM!|SPILL!)");
    private static final Pattern NO_FIXTURE = Pattern.compile("(?i)\\p{Pd}+|n/a|none|null|nan");
    private static final Pattern TOTAL = Pattern.compile("(?i)((grand |sub-?)?totals?|summe|gesamt|合计|总计):?");
    private static final Pattern FIXTURE_SEPARATOR = Pattern.compile("\\|");

    /** A value, and the line that first gave it. */
    private record Given<T>(T value, long line) {}

    private static final class ProductRows {
        final Map<RoutingColumn, Given<Long>> figures = new EnumMap<>(RoutingColumn.class);
        final Map<String, OperationRows> route = new LinkedHashMap<>();
        final RoutingIds operationIds = new RoutingIds();

        void describe(Product.Builder product) {
            figures.forEach((column, given) -> {
                long value = given.value();
                switch (column) {
                    case QUANTITY -> product.quantity((int) value);
                    case RELEASE -> product.release(value);
                    case DUE -> product.due(value);
                    case WEIGHT -> product.weight(value);
                    default -> throw new IllegalStateException(column + " is no figure of a product");
                }
            });
            route.forEach((id, rows) -> product.operation(id, rows::describe));
        }
    }

    private static final class OperationRows {
        final Map<String, Given<Long>> times = new LinkedHashMap<>();

        @Nullable
        Given<Set<String>> fixtures;

        void describe(Operation.Builder operation) {
            times.forEach((machine, time) -> operation.on(machine, time.value()));
            if (fixtures != null) {
                operation.heldBy(fixtures.value());
            }
        }
    }

    private final RoutingHeader header;
    private final Limits limits;
    private final TextFaults faults;
    private final Consumer<String> warnings;
    private final Map<String, ProductRows> products = new LinkedHashMap<>();
    private final RoutingIds productIds = new RoutingIds();
    private final RoutingIds machineIds = new RoutingIds();
    private final RoutingIds fixtureIds = new RoutingIds();
    private String productAbove = "";
    private String operationAbove = "";
    private boolean filledDown;

    Routings(RoutingHeader header, Limits limits, TextFaults faults, Consumer<String> warnings) {
        this.header = header;
        this.limits = limits;
        this.faults = faults;
        this.warnings = warnings;
    }

    void add(CsvRow row) {
        // Where ids are numbers, a row of sums is complete enough to pass for an operation.
        int label = row.firstFilledCell();
        if (TOTAL.matcher(row.cell(label)).matches()) {
            faults.add(row.place(label), "this looks like a row of totals. Remove it, or choose another id.");
            return;
        }
        if (header.cell(row, RoutingColumn.MACHINE).isEmpty()) {
            refuse(
                    row,
                    RoutingColumn.MACHINE,
                    "the machine is missing. Fill it in; if the row is no operation, remove it.");
            return;
        }
        String productId = idOrAbove(row, RoutingColumn.PRODUCT, productAbove);
        String operationId =
                idOrAbove(row, RoutingColumn.OPERATION, productId.equals(productAbove) ? operationAbove : "");
        productAbove = productId;
        operationAbove = operationId;
        if (productId.isEmpty() || operationId.isEmpty()) {
            return;
        }
        ProductRows product = products.computeIfAbsent(
                id(row, RoutingColumn.PRODUCT, productId, productIds), id -> new ProductRows());
        OperationRows operation = product.route.computeIfAbsent(
                id(row, RoutingColumn.OPERATION, operationId, product.operationIds), id -> new OperationRows());
        for (RoutingColumn column : PRODUCT_FIGURES) {
            if (!header.cell(row, column).isEmpty()) {
                addNumber(row, column, product.figures, column, "product");
            }
        }
        String machine = id(row, RoutingColumn.MACHINE, header.cell(row, RoutingColumn.MACHINE), machineIds);
        if (header.cell(row, RoutingColumn.TIME).isEmpty()) {
            refuse(row, RoutingColumn.TIME, "the time is missing. Fill it in, or remove the row.");
        } else {
            addNumber(row, RoutingColumn.TIME, operation.times, machine, "operation and machine");
        }
        addFixtures(row, operation);
    }

    boolean isEmpty() {
        return products.isEmpty();
    }

    Problem toProblem() {
        ProblemBuilder builder = Problem.builder()
                .limits(limits)
                .machines(machineIds.all().toArray(String[]::new))
                .fixtures(fixtureIds.all().toArray(String[]::new));
        products.forEach((id, rows) -> builder.product(id, rows::describe));
        return builder.build();
    }

    /** A spreadsheet saves merged cells as one value with blanks below it. */
    private String idOrAbove(CsvRow row, RoutingColumn column, String above) {
        String id = header.cell(row, column);
        if (!id.isEmpty()) {
            return id;
        }
        if (above.isEmpty()) {
            refuse(row, column, "the " + column.heading() + " is missing. Fill it in.");
        } else if (!filledDown) {
            filledDown = true;
            warn(row, column, "here and below, a blank product or operation is taken from the row above.");
        }
        return above;
    }

    private String id(CsvRow row, RoutingColumn column, String id, RoutingIds ids) {
        if (id.startsWith("#") && SPREADSHEET_ERROR.matcher(id).matches()) {
            refuse(row, column, id + " is a spreadsheet's error, not an id. Mend the formula, and save again.");
        }
        return ids.use(id, warning -> warn(row, column, warning));
    }

    private <K> void addNumber(CsvRow row, RoutingColumn column, Map<K, Given<Long>> known, K key, String owner) {
        long value;
        try {
            value = TypedNumber.parse(header.cell(row, column), kindOf(column));
        } catch (WholeNumber.Refusal refusal) {
            refuse(row, column, refusal.reason());
            return;
        }
        Given<Long> first = known.putIfAbsent(key, new Given<>(value, row.line()));
        if (first == null && column == RoutingColumn.QUANTITY && value > limits.maxOperations()) {
            refuse(
                    row,
                    column,
                    value + " units go beyond the limit of " + limits.maxOperations()
                            + " operations. If that is meant, raise Limits.maxOperations.");
        } else if (first != null && first.value() != value) {
            refuse(
                    row,
                    column,
                    value + " contradicts the " + first.value() + " that line " + first.line() + " gives for the same "
                            + owner + ". Make them agree.");
        }
    }

    private void addFixtures(CsvRow row, OperationRows operation) {
        String cell = header.cell(row, RoutingColumn.FIXTURES);
        Set<String> fixtures = new LinkedHashSet<>();
        for (String part : FIXTURE_SEPARATOR.split(cell, -1)) {
            String id = CsvRow.trim(part);
            if (NO_FIXTURE.matcher(id).matches()) {
                refuse(
                        row,
                        RoutingColumn.FIXTURES,
                        Quotation.of(id)
                                + " would be taken for a fixture's id. Leave the cell blank if no fixture is needed.");
                return;
            }
            if ((id.contains(",") || id.contains(";")) && !fixtureIds.all().contains(id)) {
                warn(
                        row,
                        RoutingColumn.FIXTURES,
                        Quotation.of(id) + " is taken as one fixture. Separate several with |.");
            }
            if (!id.isEmpty()) {
                fixtures.add(id(row, RoutingColumn.FIXTURES, id, fixtureIds));
            }
        }
        if (fixtures.isEmpty()) {
            return;
        }
        if (operation.fixtures == null) {
            operation.fixtures = new Given<>(fixtures, row.line());
        } else if (!operation.fixtures.value().equals(fixtures)) {
            refuse(
                    row,
                    RoutingColumn.FIXTURES,
                    Quotation.of(cell) + " contradicts the "
                            + Quotation.of(String.join("|", operation.fixtures.value())) + " that line "
                            + operation.fixtures.line()
                            + " gives for the same operation. Its fixtures hold for all its machines.");
        }
    }

    private static WholeNumber.Kind kindOf(RoutingColumn column) {
        return switch (column) {
            case QUANTITY -> WholeNumber.Kind.COUNT;
            case WEIGHT -> WholeNumber.Kind.WEIGHT;
            default -> WholeNumber.Kind.TIME;
        };
    }

    private void refuse(CsvRow row, RoutingColumn column, String message) {
        faults.add(header.place(row, column), message);
    }

    private void warn(CsvRow row, RoutingColumn column, String message) {
        warnings.accept(header.place(row, column) + ": " + message);
    }
}
