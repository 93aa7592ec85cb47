package fpco.io.text;

import java.util.Locale;
import java.util.Optional;

/** The columns of a routing table. */
enum RoutingColumn {
    PRODUCT(true),
    OPERATION(true),
    MACHINE(true),
    TIME(true),
    QUANTITY(false),
    FIXTURES(false),
    RELEASE(false),
    DUE(false),
    WEIGHT(false);

    private final boolean required;
    private final String heading = name().toLowerCase(Locale.ROOT);

    RoutingColumn(boolean required) {
        this.required = required;
    }

    static Optional<RoutingColumn> headedBy(String cell) {
        for (RoutingColumn column : values()) {
            if (column.heading.equalsIgnoreCase(cell)) {
                return Optional.of(column);
            }
        }
        return Optional.empty();
    }

    boolean isRequired() {
        return required;
    }

    String heading() {
        return heading;
    }
}
