package fpco.api;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The weekly working hours of a machine, on the wall clock of a time zone.
 *
 * <pre>{@code
 * ShiftPattern twoShifts = ShiftPattern.builder(ZoneId.of("Europe/Berlin"))
 *     .shift(EnumSet.range(MONDAY, FRIDAY), LocalTime.of(6, 0), LocalTime.of(22, 0))
 *     .build();
 * builder.machine("M1", m -> m.shifts(twoShifts, LocalDate.of(2027, 1, 31)));
 * }</pre>
 *
 * <p>A shift over a daylight-saving change is shorter or longer by the hour that the clock skips or
 * repeats. A time that the clock skips means the moment of the change, and a time that it shows
 * twice means the first of them.
 */
public final class ShiftPattern {
    private final ZoneId zone;
    private final List<Shift> shifts;
    private final boolean resumable;

    private ShiftPattern(ZoneId zone, List<Shift> shifts, boolean resumable) {
        this.zone = requireNonNull(zone, "zone");
        this.shifts = List.copyOf(shifts);
        this.resumable = resumable;
    }

    /**
     * {@return a builder with no shifts yet}
     *
     * @param zone the zone whose wall clock the shifts follow
     */
    public static Builder builder(ZoneId zone) {
        return new Builder(requireNonNull(zone, "zone"));
    }

    /** {@return a builder that starts from this pattern} */
    public Builder toBuilder() {
        Builder builder = new Builder(zone).resumable(resumable);
        builder.shifts.addAll(shifts);
        return builder;
    }

    /** {@return the zone whose wall clock the shifts follow} */
    public ZoneId zone() {
        return zone;
    }

    /** {@return whether an operation may pause between two shifts} */
    public boolean isResumable() {
        return resumable;
    }

    Instant endOf(LocalDate day) {
        return instantOf(day.plusDays(1).atStartOfDay());
    }

    /** The times off shift from the origin to the end of the last day, rounded outwards. */
    List<Window> windows(TimeScale scale, LocalDate lastDay) {
        List<Window> windows = new ArrayList<>();
        Instant offSince = scale.origin();
        // The night shift of the day before may still be running at the origin.
        LocalDate firstDay = LocalDate.ofInstant(offSince, zone).minusDays(1);
        for (LocalDate day = firstDay; !day.isAfter(lastDay); day = day.plusDays(1)) {
            for (Shift shift : shifts) {
                if (shift.day() == day.getDayOfWeek()) {
                    Instant from = instantOf(day.atTime(shift.from()));
                    Instant to =
                            instantOf(day.plusDays(shift.endsNextDay() ? 1 : 0).atTime(shift.to()));
                    if (to.isAfter(from) && to.isAfter(offSince)) {
                        addWindow(windows, scale, offSince, from);
                        offSince = to;
                    }
                }
            }
        }
        addWindow(windows, scale, offSince, endOf(lastDay));
        return windows;
    }

    private void addWindow(List<Window> windows, TimeScale scale, Instant from, Instant to) {
        if (from.isBefore(to)) {
            long first = scale.floor(from);
            long last = scale.ceiling(to);
            windows.add(resumable ? Window.resumable(first, last) : Window.of(first, last));
        }
    }

    private Instant instantOf(LocalDateTime wallClock) {
        ZoneOffsetTransition change = zone.getRules().getTransition(wallClock);
        return change != null && change.isGap()
                ? change.getInstant()
                : wallClock.atZone(zone).toInstant();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ShiftPattern that
                && zone.equals(that.zone)
                && shifts.equals(that.shifts)
                && resumable == that.resumable;
    }

    @Override
    public int hashCode() {
        return Objects.hash(zone, shifts, resumable);
    }

    @Override
    public String toString() {
        return "ShiftPattern[zone=" + zone + ", shifts=" + shifts + ", resumable=" + resumable + "]";
    }

    private record Shift(DayOfWeek day, LocalTime from, LocalTime to) {
        boolean endsNextDay() {
            return !to.isAfter(from);
        }
    }

    /** Builds a {@link ShiftPattern}. Shifts may touch and overlap. */
    public static final class Builder {
        private final ZoneId zone;
        private final Set<Shift> shifts = new TreeSet<>(
                Comparator.comparing(Shift::day).thenComparing(Shift::from).thenComparing(Shift::to));
        private boolean resumable = true;

        private Builder(ZoneId zone) {
            this.zone = zone;
        }

        /**
         * Adds a shift on one day of the week.
         *
         * @param day the day on which it begins
         * @param from when it begins
         * @param to when it ends; on the next day unless this is later than {@code from}
         * @return this builder
         */
        public Builder shift(DayOfWeek day, LocalTime from, LocalTime to) {
            shifts.add(new Shift(requireNonNull(day, "day"), requireNonNull(from, "from"), requireNonNull(to, "to")));
            return this;
        }

        /**
         * Adds the same shift on several days of the week.
         *
         * @param days the days on which it begins
         * @param from when it begins
         * @param to when it ends; on the next day unless this is later than {@code from}
         * @return this builder
         */
        public Builder shift(Set<DayOfWeek> days, LocalTime from, LocalTime to) {
            for (DayOfWeek day : days) {
                shift(day, from, to);
            }
            return this;
        }

        /**
         * Says whether an operation may pause between two shifts. By default it may.
         *
         * @param resumable false if each operation must end before its machine goes off shift
         * @return this builder
         */
        public Builder resumable(boolean resumable) {
            this.resumable = resumable;
            return this;
        }

        /**
         * {@return the pattern}
         *
         * @throws InvalidInputException if it has no shift
         */
        public ShiftPattern build() {
            if (shifts.isEmpty()) {
                throw new InvalidInputException(Place.named("shift pattern"), "it has no shift. Add at least one.");
            }
            return new ShiftPattern(zone, List.copyOf(shifts), resumable);
        }
    }
}
