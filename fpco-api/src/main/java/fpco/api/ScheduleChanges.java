package fpco.api;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What differs between an old schedule and a new one: what the shop floor must be told. */
public final class ScheduleChanges {
    private final List<Move> moved;
    private final List<ScheduledOperation> added;
    private final List<ScheduledOperation> removed;
    private final List<Remount> remounted;
    private final FixturePalletPlan mounted;
    private final FixturePalletPlan unmounted;

    private ScheduleChanges(
            List<Move> moved,
            List<ScheduledOperation> added,
            List<ScheduledOperation> removed,
            List<Remount> remounted,
            FixturePalletPlan mounted,
            FixturePalletPlan unmounted) {
        this.mounted = mounted;
        this.unmounted = unmounted;
        this.moved = List.copyOf(moved);
        this.added = List.copyOf(added);
        this.removed = List.copyOf(removed);
        this.remounted = List.copyOf(remounted);
    }

    static ScheduleChanges between(Schedule before, Schedule after) {
        Map<RowKey, ScheduledOperation> unmatched =
                new LinkedHashMap<>(2 * before.operations().size());
        for (ScheduledOperation row : before.operations()) {
            unmatched.putIfAbsent(new RowKey(row), row);
        }
        List<Move> moved = new ArrayList<>();
        List<ScheduledOperation> added = new ArrayList<>();
        for (ScheduledOperation row : after.operations()) {
            ScheduledOperation old = unmatched.remove(new RowKey(row));
            if (old == null) {
                added.add(row);
            } else if (!old.equals(row)) {
                moved.add(new Move(old, row));
            }
        }
        List<Remount> remounted = new ArrayList<>();
        for (Map.Entry<String, String> mount : after.plan().asMap().entrySet()) {
            String from = before.plan().asMap().get(mount.getKey());
            if (from != null && !from.equals(mount.getValue())) {
                remounted.add(new Remount(mount.getKey(), from, mount.getValue()));
            }
        }
        return new ScheduleChanges(
                moved,
                added,
                new ArrayList<>(unmatched.values()),
                remounted,
                onlyIn(after, before),
                onlyIn(before, after));
    }

    private static FixturePalletPlan onlyIn(Schedule one, Schedule other) {
        Map<String, String> mounts = new LinkedHashMap<>(one.plan().asMap());
        mounts.keySet().removeAll(other.plan().asMap().keySet());
        return FixturePalletPlan.of(mounts);
    }

    /** {@return the operations whose machine, fixture or times differ} */
    public List<Move> moved() {
        return moved;
    }

    /** {@return the rows that only the new schedule has} */
    public List<ScheduledOperation> added() {
        return added;
    }

    /** {@return the rows that only the old schedule has} */
    public List<ScheduledOperation> removed() {
        return removed;
    }

    /** {@return the fixtures that both plans mount, on different machines} */
    public List<Remount> remounted() {
        return remounted;
    }

    /** {@return the fixtures that only the new plan mounts, with their machines} */
    public FixturePalletPlan mounted() {
        return mounted;
    }

    /** {@return the fixtures that only the old plan mounts, with the machines that they leave} */
    public FixturePalletPlan unmounted() {
        return unmounted;
    }

    /** {@return whether the two schedules have the same rows and the same plan} */
    public boolean isEmpty() {
        return moved.isEmpty()
                && added.isEmpty()
                && removed.isEmpty()
                && remounted.isEmpty()
                && mounted.asMap().isEmpty()
                && unmounted.asMap().isEmpty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ScheduleChanges that
                && moved.equals(that.moved)
                && added.equals(that.added)
                && removed.equals(that.removed)
                && remounted.equals(that.remounted)
                && mounted.equals(that.mounted)
                && unmounted.equals(that.unmounted);
    }

    @Override
    public int hashCode() {
        return Objects.hash(moved, added, removed, remounted, mounted, unmounted);
    }

    @Override
    public String toString() {
        return "ScheduleChanges[" + moved.size() + " moved, " + added.size() + " added, " + removed.size()
                + " removed, " + remounted.size() + " remounted]";
    }

    /** An operation whose machine, fixture or times have changed. */
    public static final class Move {
        private final ScheduledOperation before;
        private final ScheduledOperation after;

        private Move(ScheduledOperation before, ScheduledOperation after) {
            this.before = requireNonNull(before, "before");
            this.after = requireNonNull(after, "after");
        }

        /** {@return the row of the old schedule} */
        public ScheduledOperation before() {
            return before;
        }

        /** {@return the row of the new schedule} */
        public ScheduledOperation after() {
            return after;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Move that && before.equals(that.before) && after.equals(that.after);
        }

        @Override
        public int hashCode() {
            return Objects.hash(before, after);
        }

        @Override
        public String toString() {
            return "Move[before=" + before + ", after=" + after + "]";
        }
    }

    /** A fixture that goes to another machine. */
    public static final class Remount {
        private final String fixture;
        private final String from;
        private final String to;

        private Remount(String fixture, String from, String to) {
            this.fixture = requireNonNull(fixture, "fixture");
            this.from = requireNonNull(from, "from");
            this.to = requireNonNull(to, "to");
        }

        /** {@return the fixture's id} */
        public String fixture() {
            return fixture;
        }

        /** {@return its machine in the old plan} */
        public String from() {
            return from;
        }

        /** {@return its machine in the new plan} */
        public String to() {
            return to;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Remount that
                    && fixture.equals(that.fixture)
                    && from.equals(that.from)
                    && to.equals(that.to);
        }

        @Override
        public int hashCode() {
            return Objects.hash(fixture, from, to);
        }

        @Override
        public String toString() {
            return "Remount[fixture=" + fixture + ", from=" + from + ", to=" + to + "]";
        }
    }

    /** A row, compared by what it schedules rather than by where and when. */
    private record RowKey(ScheduledOperation row) {

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof RowKey that
                    && row.unit() == that.row.unit()
                    && row.operation().equals(that.row.operation())
                    && row.product().equals(that.row.product());
        }

        @Override
        public int hashCode() {
            return (row.product().hashCode() * 0x9E3779B1 + row.operation().hashCode()) * 0x9E3779B1 + row.unit();
        }
    }
}
