package fpco.api;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A rule that a schedule breaks, as data and in words. */
public final class Violation {
    private final Rule rule;
    private final String message;
    private final List<ScheduledOperation> rows;
    private final @Nullable String product;
    private final OptionalInt unit;
    private final @Nullable String operation;
    private final @Nullable String machine;
    private final @Nullable String fixture;

    private Violation(
            Rule rule,
            String message,
            List<ScheduledOperation> rows,
            @Nullable String product,
            OptionalInt unit,
            @Nullable String operation,
            @Nullable String machine,
            @Nullable String fixture) {
        this.rule = rule;
        this.message = message;
        this.rows = rows;
        this.product = product;
        this.unit = unit;
        this.operation = operation;
        this.machine = machine;
        this.fixture = fixture;
    }

    static Violation ofRow(Rule rule, ScheduledOperation row, String what) {
        return ofRows(rule, List.of(row), what);
    }

    static Violation ofPair(Rule rule, ScheduledOperation row, ScheduledOperation other, String what) {
        return ofRows(rule, List.of(row, other), what);
    }

    private static Violation ofRows(Rule rule, List<ScheduledOperation> rows, String what) {
        ScheduledOperation row = rows.get(0);
        return new Violation(
                rule,
                nameOf(row) + ": " + what,
                rows,
                row.product(),
                OptionalInt.of(row.unit()),
                row.operation(),
                row.machine(),
                row.fixtureOrNull());
    }

    static Violation ofMissing(String product, int unit, String operation) {
        String message = nameOf(product, unit, operation) + ": is missing from the schedule.";
        return new Violation(
                Rule.MISSING_OPERATION, message, List.of(), product, OptionalInt.of(unit), operation, null, null);
    }

    static Violation ofPlan(Rule rule, String machine, @Nullable String fixture, String what) {
        return new Violation(rule, "plan: " + what, List.of(), null, OptionalInt.empty(), null, machine, fixture);
    }

    static String nameOf(ScheduledOperation row) {
        return nameOf(row.product(), row.unit(), row.operation());
    }

    private static String nameOf(String product, int unit, String operation) {
        return Place.of("product", product)
                .child("unit", unit)
                .child("operation", operation)
                .toString();
    }

    /** {@return the rule that is broken} */
    public Rule rule() {
        return rule;
    }

    /** {@return what is wrong and where, in a planner's words} */
    public String message() {
        return message;
    }

    /**
     * {@return the rows concerned: the one at fault, and then any that it collides with} There are
     * none for a missing operation or a fault of the plan.
     */
    public List<ScheduledOperation> rows() {
        return rows;
    }

    /** {@return the product of the operation at fault; empty for a fault of the plan} */
    public Optional<String> product() {
        return Optional.ofNullable(product);
    }

    /** {@return the unit of the operation at fault; empty for a fault of the plan} */
    public OptionalInt unit() {
        return unit;
    }

    /** {@return the id of the operation at fault; empty for a fault of the plan} */
    public Optional<String> operation() {
        return Optional.ofNullable(operation);
    }

    /** {@return the machine concerned; empty for a missing operation} */
    public Optional<String> machine() {
        return Optional.ofNullable(machine);
    }

    /** {@return the fixture concerned, if there is one} */
    public Optional<String> fixture() {
        return Optional.ofNullable(fixture);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Violation that
                && rule == that.rule
                && message.equals(that.message)
                && rows.equals(that.rows)
                && Objects.equals(product, that.product)
                && unit.equals(that.unit)
                && Objects.equals(operation, that.operation)
                && Objects.equals(machine, that.machine)
                && Objects.equals(fixture, that.fixture);
    }

    @Override
    public int hashCode() {
        return Objects.hash(rule, message, rows, product, unit, operation, machine, fixture);
    }

    @Override
    public String toString() {
        return message;
    }

    /** The rules of the model. Later versions may add some. */
    public enum Rule {
        /** An operation that is still to do has no row. */
        MISSING_OPERATION,

        /** An operation has more than one row. */
        DUPLICATE_OPERATION,

        /** A row's product, unit or operation is not in the problem, or is already done. */
        UNKNOWN_OPERATION,

        /** An operation is on a machine that cannot run it. */
        WRONG_MACHINE,

        /** An operation does not end at the moment when its work is done. */
        WRONG_LENGTH,

        /** An operation has a fixture that it cannot use, or lacks one that it needs. */
        WRONG_FIXTURE,

        /** An operation starts before the problem's start, its product's release or its unit is ready. */
        TOO_EARLY,

        /** An operation starts before the one ahead of it in the route has ended. */
        ROUTE_ORDER,

        /** An operation starts while its machine runs another. */
        MACHINE_OVERLAP,

        /** There is too little working time for a changeover. */
        CHANGEOVER,

        /** An operation starts in a window of its machine. */
        STARTS_IN_WINDOW,

        /** An operation spans a window that is not resumable. */
        SPANS_WINDOW,

        /** An operation's fixture is not mounted on its machine. */
        FIXTURE_NOT_MOUNTED,

        /** An operation's fixture still holds the part of a machine's previous operation. */
        FIXTURE_BUSY,

        /** The plan names an unknown fixture or machine, or mounts a fixture where it may not be. */
        MOUNT_NOT_ALLOWED,

        /** The plan leaves out a pinned fixture. */
        PIN_MISSING,

        /** The plan mounts more fixtures on a machine than it has slots. */
        PALLET_SLOTS
    }
}
