package fpco.io.json;

import fpco.api.InvalidInputException;
import fpco.api.Limits;
import fpco.api.Machine;
import fpco.api.Operation;
import fpco.api.Problem;
import fpco.api.ProblemBuilder;
import fpco.api.Product;
import fpco.api.Window;
import fpco.internal.Quotation;
import fpco.internal.WholeNumber;
import java.io.IOException;
import java.io.Reader;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;

/**
 * Feeds a problem's JSON to the builder. What cannot be read is left out or given a harmless stand-in, so that the
 * builder can add its own faults to the list without repeating ours in other words.
 */
final class ProblemReader {
    private static final List<String> PROBLEM_KEYS = List.of(
            "format",
            "version",
            "name",
            "timeUnit",
            "origin",
            "start",
            "objective",
            "machines",
            "fixtures",
            "products");
    private static final List<String> MACHINE_KEYS =
            List.of("id", "palletSlots", "changeover", "previous", "calendarEnd", "unavailable");
    private static final List<String> WINDOW_KEYS = List.of("from", "to", "resumable");
    private static final List<String> PREVIOUS_KEYS = List.of("fixture", "end");
    private static final List<String> FIXTURE_KEYS = List.of("id", "machines");
    private static final List<String> PRODUCT_KEYS =
            List.of("id", "quantity", "release", "due", "weight", "progress", "operations");
    private static final List<String> PROGRESS_KEYS = List.of("unit", "done", "readyAt");
    private static final List<String> OPERATION_KEYS = List.of("id", "machines", "fixtures");

    private record Step(String id, Map<String, Long> times, List<String> fixtures) {
        void describe(Operation.Builder operation) {
            times.forEach(operation::on);
            operation.heldBy(fixtures);
        }
    }

    private final JsonFaults faults = new JsonFaults();
    private final ProblemBuilder builder = Problem.builder();

    /** Whether the id of a machine or fixture is unreadable. Each use of it would then seem to be a fault. */
    private boolean declarationLost;

    private ProblemReader() {}

    static Problem read(Reader text, Limits limits) throws IOException {
        return new ProblemReader().readProblem(text, limits);
    }

    private Problem readProblem(Reader text, Limits limits) throws IOException {
        builder.limits(limits);
        Map<String, Consumer<JsonValue>> lists =
                Map.of("machines", this::readMachine, "fixtures", this::readFixture, "products", this::readProduct);
        JsonFields problem = JsonFields.strict(JsonInput.parse(text, limits, faults, lists), PROBLEM_KEYS);
        FileKind.PROBLEM.check(problem.required("format"), problem.required("version"), faults);
        problem.optional("name").string().ifPresent(builder::name);
        problem.optional("timeUnit").oneOf(Spellings.TIME_UNITS).ifPresent(builder::timeUnit);
        problem.optional("objective").oneOf(Spellings.OBJECTIVES).ifPresent(builder::objective);
        problem.optional("start").time().ifPresent(builder::start);
        readOrigin(problem.optional("origin"));

        // These lists have streamed by and are empty now, unless their key was misspelt.
        JsonValue machines = problem.required("machines");
        JsonValue fixtures = problem.optional("fixtures");
        machines.elements().forEach(this::readMachine);
        fixtures.elements().forEach(this::readFixture);
        problem.required("products").elements().forEach(this::readProduct);
        if (declarationLost || !machines.isSoleArray() || !(fixtures.isAbsent() || fixtures.isSoleArray())) {
            throw faults.followedBy(List.of());
        }
        return build();
    }

    private Problem build() {
        Problem problem;
        try {
            problem = builder.build();
        } catch (InvalidInputException refusal) {
            throw faults.followedBy(refusal.faults());
        }
        faults.throwIfAny();
        return problem;
    }

    private void readOrigin(JsonValue origin) {
        origin.string().ifPresent(text -> {
            try {
                builder.origin(OffsetDateTime.parse(text));
            } catch (DateTimeParseException notIso) {
                origin.refuse(Quotation.of(text)
                        + " is no ISO 8601 date and time with an offset. Write it like 2027-01-04T06:00:00+01:00.");
            }
        });
    }

    private void readMachine(JsonValue value) {
        JsonFields fields = JsonFields.strict(value, MACHINE_KEYS);
        builder.machine(declaredId(fields), machine -> {
            fields.optional("palletSlots").count().ifPresent(machine::palletSlots);
            fields.optional("changeover").time().ifPresent(machine::changeover);
            fields.optional("calendarEnd").time().ifPresent(machine::calendarEnd);
            readPrevious(fields.optional("previous"), machine);
            for (JsonValue window : fields.optional("unavailable").elements()) {
                readWindow(window, machine);
            }
        });
    }

    private static void readPrevious(JsonValue value, Machine.Builder machine) {
        JsonFields previous = JsonFields.strict(value, PREVIOUS_KEYS);
        Optional<String> fixture = previous.optional("fixture").string();
        OptionalLong end = previous.required("end").time();
        if (end.isPresent()) {
            machine.previous(fixture.orElse(null), end.getAsLong());
        }
    }

    private static void readWindow(JsonValue value, Machine.Builder machine) {
        JsonFields window = JsonFields.strict(value, WINDOW_KEYS);
        OptionalLong from = window.required("from").time();
        OptionalLong to = window.required("to").time();
        boolean resumable = window.optional("resumable").isTrue();
        if (from.isPresent() && to.isPresent()) {
            machine.unavailable(
                    resumable
                            ? Window.resumable(from.getAsLong(), to.getAsLong())
                            : Window.of(from.getAsLong(), to.getAsLong()));
        }
    }

    private void readFixture(JsonValue value) {
        JsonFields fields = JsonFields.strict(value, FIXTURE_KEYS);
        JsonValue restriction = fields.optional("machines");
        long faultsBefore = faults.count();
        List<String> machines = ids(restriction);
        // Part of a list could seem to be empty, or to pin the fixture.
        boolean restricted = restriction.isArray() && faults.count() == faultsBefore;
        builder.fixture(declaredId(fields), fixture -> {
            if (restricted) {
                fixture.mountableOn(machines);
            }
        });
    }

    private void readProduct(JsonValue value) {
        long faultsBefore = faults.count();
        JsonFields fields = JsonFields.strict(value, PRODUCT_KEYS);
        List<Step> route = new ArrayList<>();
        JsonValue operations = fields.required("operations");
        for (JsonValue operation : operations.elements()) {
            readOperation(operation).ifPresent(route::add);
        }
        boolean routeLost = route.isEmpty()
                && !(operations.isArray() && operations.elements().isEmpty());
        // A builder that is never built lets the rest of such a product be read for its faults.
        ProblemBuilder target = routeLost ? Problem.builder() : builder;
        target.product(fields.required("id").string().orElseGet(value::path), product -> {
            for (Step step : route) {
                product.operation(step.id(), step::describe);
            }
            fields.optional("quantity").count().ifPresent(product::quantity);
            fields.optional("release").time().ifPresent(product::release);
            fields.optional("due").time().ifPresent(product::due);
            fields.optional("weight").number(WholeNumber.Kind.WEIGHT).ifPresent(product::weight);
            for (JsonValue progress : fields.optional("progress").elements()) {
                readProgress(progress, product, faultsBefore);
            }
        });
    }

    private void readProgress(JsonValue value, Product.Builder product, long faultsBeforeProduct) {
        JsonFields progress = JsonFields.strict(value, PROGRESS_KEYS);
        Optional<Integer> unit = progress.required("unit").count();
        int done = progress.optional("done").count().orElse(0);
        long readyAt = progress.optional("readyAt").time().orElse(0);
        // Progress is judged against the quantity and the route, so those must have been read in full.
        if (faults.count() == faultsBeforeProduct) {
            product.progress(unit.orElseThrow(), done, readyAt);
        }
    }

    private static Optional<Step> readOperation(JsonValue value) {
        JsonFields operation = JsonFields.strict(value, OPERATION_KEYS);
        String id = operation.required("id").string().orElseGet(value::path);
        JsonValue machines = operation.required("machines");
        Map<String, Long> times = new LinkedHashMap<>();
        for (Map.Entry<String, JsonValue> option : machines.members().entrySet()) {
            times.put(option.getKey(), option.getValue().time().orElse(0));
        }
        List<String> fixtures = ids(operation.optional("fixtures"));
        return machines.isObject() ? Optional.of(new Step(id, times, fixtures)) : Optional.empty();
    }

    private String declaredId(JsonFields declaration) {
        Optional<String> id = declaration.required("id").string();
        declarationLost |= id.isEmpty();
        return id.orElse("");
    }

    private static List<String> ids(JsonValue list) {
        List<String> ids = new ArrayList<>();
        for (JsonValue id : list.elements()) {
            id.string().ifPresent(ids::add);
        }
        return ids;
    }
}
