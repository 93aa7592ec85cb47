package fpco.api;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One step of a product's route. It runs on one of its machines, held by one of its fixtures
 * if it lists any.
 */
public final class Operation {
    private final String id;
    private final Map<String, Long> machines;
    private final List<String> fixtures;

    private Operation(String id, Map<String, Long> machines, List<String> fixtures) {
        this.id = requireNonNull(id, "id");
        this.machines = requireNonNull(machines, "machines");
        this.fixtures = List.copyOf(fixtures);
    }

    /** {@return the id, unique within the product} */
    public String id() {
        return id;
    }

    /** {@return the processing time on each machine that can run it, in the order given} */
    public Map<String, Long> machines() {
        return machines;
    }

    /** {@return the fixtures of which it needs one; empty if it needs none} */
    public List<String> fixtures() {
        return fixtures;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Operation that
                && id.equals(that.id)
                && machines.equals(that.machines)
                && fixtures.equals(that.fixtures);
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, machines, fixtures);
    }

    @Override
    public String toString() {
        return "Operation[id=" + id + ", machines=" + machines + ", fixtures=" + fixtures + "]";
    }

    /** Describes an operation to a {@link ProblemBuilder}, which checks it. */
    public static final class Builder {
        private final String id;
        private final List<String> machines = new ArrayList<>();
        private final List<GivenTime> times = new ArrayList<>();
        private final List<String> fixtures = new ArrayList<>();

        Builder(String id) {
            this.id = requireNonNull(id, "id");
        }

        Builder(Operation operation) {
            id = operation.id;
            for (Map.Entry<String, Long> option : operation.machines.entrySet()) {
                on(option.getKey(), option.getValue());
            }
            fixtures.addAll(operation.fixtures);
        }

        /**
         * Adds a machine that can run the operation.
         *
         * @param machine the machine's id
         * @param time the processing time there, 0 or more
         * @return this builder
         */
        public Builder on(String machine, long time) {
            return add(machine, GivenTime.of(time));
        }

        /**
         * Adds a machine that can run the operation.
         *
         * @param machine the machine's id
         * @param time the processing time there, a whole number of the problem's time units
         * @return this builder
         */
        public Builder on(String machine, Duration time) {
            return add(machine, GivenTime.of(time));
        }

        /**
         * Adds fixtures that can hold the part. The operation uses exactly one of them.
         *
         * @param fixtures the fixtures' ids
         * @return this builder
         */
        public Builder heldBy(String... fixtures) {
            return heldBy(List.of(fixtures));
        }

        /**
         * Adds fixtures that can hold the part. The operation uses exactly one of them.
         *
         * @param fixtures the fixtures' ids
         * @return this builder
         */
        public Builder heldBy(Collection<String> fixtures) {
            this.fixtures.addAll(List.copyOf(fixtures));
            return this;
        }

        private Builder add(String machine, GivenTime time) {
            machines.add(requireNonNull(machine, "machine"));
            times.add(time);
            return this;
        }

        Operation build(BuildContext context, Place product, Set<String> siblings) {
            Place place = product.child("operation", id);
            Faults faults = context.faults();
            faults.declare(place, id, siblings);
            if (machines.isEmpty()) {
                faults.add(place, "it has no machine. Name at least one, with its time.");
            }
            faults.references(place, "machine", machines, context.machines());
            Map<String, Long> options = new LinkedHashMap<>(2 * machines.size());
            for (int i = 0; i < machines.size(); i++) {
                String machine = machines.get(i);
                options.put(machine, context.times().length(place.child("machine", machine), "the time", times.get(i)));
            }
            faults.references(place, "fixture", fixtures, context.fixtures());
            return new Operation(id, Collections.unmodifiableMap(options), fixtures);
        }
    }
}
