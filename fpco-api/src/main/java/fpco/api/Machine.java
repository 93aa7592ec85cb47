package fpco.api;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A machine with its own pallet station. It runs one operation at a time. */
public final class Machine {
    private final String id;
    private final OptionalInt palletSlots;
    private final long changeover;
    private final List<Window> unavailable;
    private final @Nullable Previous previous;
    private final OptionalLong calendarEnd;
    private final WorkingCalendar calendar;

    private Machine(
            String id,
            OptionalInt palletSlots,
            long changeover,
            List<Window> unavailable,
            @Nullable Previous previous,
            OptionalLong calendarEnd) {
        this.id = id;
        this.palletSlots = palletSlots;
        this.changeover = changeover;
        this.unavailable = List.copyOf(unavailable);
        this.previous = previous;
        this.calendarEnd = calendarEnd;
        this.calendar = new WorkingCalendar(unavailable);
    }

    /** {@return the id, unique among the problem's machines} */
    public String id() {
        return id;
    }

    /** {@return the most fixtures that can be mounted here, or empty for no limit} */
    public OptionalInt palletSlots() {
        return palletSlots;
    }

    /**
     * {@return the working time needed between two operations whose fixtures differ} No fixture
     * counts as one more kind. A changeover does not wait for the part, and may pause across any
     * window.
     */
    public long changeover() {
        return changeover;
    }

    /** {@return the windows in which the machine does no work, as they were given} */
    public List<Window> unavailable() {
        return unavailable;
    }

    /** {@return the operation that ran here last before this problem, or is still running} */
    public Optional<Previous> previous() {
        return Optional.ofNullable(previous);
    }

    /**
     * {@return the time up to which the machine's windows are known} After it the machine counts
     * as always available; {@link Schedule#pastCalendar} finds the work that relies on this.
     */
    public OptionalLong calendarEnd() {
        return calendarEnd;
    }

    /**
     * {@return the time in an interval that lies in no window; 0 if the interval is empty}
     *
     * @param from the interval's first time
     * @param to the first time after it
     */
    public long workingTime(long from, long to) {
        return calendar.workingTime(from, to);
    }

    WorkingCalendar calendar() {
        return calendar;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Machine that
                && id.equals(that.id)
                && palletSlots.equals(that.palletSlots)
                && changeover == that.changeover
                && unavailable.equals(that.unavailable)
                && Objects.equals(previous, that.previous)
                && calendarEnd.equals(that.calendarEnd);
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, palletSlots, changeover, unavailable, previous, calendarEnd);
    }

    @Override
    public String toString() {
        return "Machine[id=" + id + ", palletSlots=" + palletSlots + ", changeover=" + changeover + ", unavailable="
                + unavailable + ", previous=" + previous + ", calendarEnd=" + calendarEnd + "]";
    }

    /**
     * The operation that a machine ran last before the problem, or is still running. Nothing
     * starts on the machine before its end, a changeover counts from there, and its fixture cannot
     * be used anywhere before then.
     */
    public static final class Previous {
        private final @Nullable String fixture;
        private final long end;

        Previous(@Nullable String fixture, long end) {
            this.fixture = fixture;
            this.end = end;
        }

        /** {@return the fixture that the operation used, if any} */
        public Optional<String> fixture() {
            return Optional.ofNullable(fixture);
        }

        /** {@return when the operation ended, or will end} */
        public long end() {
            return end;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Previous that && Objects.equals(fixture, that.fixture) && end == that.end;
        }

        @Override
        public int hashCode() {
            return Objects.hash(fixture, end);
        }

        @Override
        public String toString() {
            return "Previous[fixture=" + fixture + ", end=" + end + "]";
        }
    }

    /** Describes a machine to a {@link ProblemBuilder}, which checks it. */
    public static final class Builder {
        private final String id;
        private final List<GivenWindow> windows = new ArrayList<>();
        private OptionalInt palletSlots = OptionalInt.empty();
        private GivenTime changeover = GivenTime.ZERO;
        private @Nullable GivenShifts shifts;
        private @Nullable GivenTime calendarEnd;
        private @Nullable String previousFixture;
        private @Nullable GivenTime previousEnd;

        Builder(String id) {
            this.id = requireNonNull(id, "id");
        }

        Builder(Machine machine) {
            id = machine.id;
            palletSlots = machine.palletSlots;
            changeover = GivenTime.of(machine.changeover);
            for (Window window : machine.unavailable) {
                unavailable(window);
            }
            if (machine.calendarEnd.isPresent()) {
                calendarEnd = GivenTime.of(machine.calendarEnd.getAsLong());
            }
            if (machine.previous != null) {
                previous(machine.previous.fixture, machine.previous.end);
            }
        }

        /**
         * Limits the fixtures that can be mounted here. By default there is no limit.
         *
         * @param slots 0 or more
         * @return this builder
         */
        public Builder palletSlots(int slots) {
            palletSlots = OptionalInt.of(slots);
            return this;
        }

        /**
         * Sets the working time needed between two operations whose fixtures differ.
         *
         * @param time 0, the default, or more
         * @return this builder
         */
        public Builder changeover(long time) {
            changeover = GivenTime.of(time);
            return this;
        }

        /**
         * Sets the working time needed between two operations whose fixtures differ.
         *
         * @param time a whole number of the problem's time units
         * @return this builder
         */
        public Builder changeover(Duration time) {
            changeover = GivenTime.of(time);
            return this;
        }

        /**
         * Adds a window in which the machine does no work.
         *
         * @param window the window
         * @return this builder
         */
        public Builder unavailable(Window window) {
            return add(GivenTime.of(window.from()), GivenTime.of(window.to()), window.isResumable());
        }

        /**
         * Adds a window that no operation may span, such as maintenance.
         *
         * @param from its first time
         * @param to the first time after it
         * @return this builder
         */
        public Builder unavailable(long from, long to) {
            return unavailable(Window.of(from, to));
        }

        /**
         * Adds a window that no operation may span, such as maintenance.
         *
         * @param from its start, rounded down
         * @param to its end, rounded up
         * @return this builder
         */
        public Builder unavailable(Instant from, Instant to) {
            return add(GivenTime.of(from), GivenTime.of(to), false);
        }

        /**
         * Adds a window across which an operation may pause, such as a break.
         *
         * @param from its first time
         * @param to the first time after it
         * @return this builder
         */
        public Builder pause(long from, long to) {
            return unavailable(Window.resumable(from, to));
        }

        /**
         * Adds a window across which an operation may pause, such as a break.
         *
         * @param from its start, rounded down
         * @param to its end, rounded up
         * @return this builder
         */
        public Builder pause(Instant from, Instant to) {
            return add(GivenTime.of(from), GivenTime.of(to), true);
        }

        /**
         * Adds a window for each time off shift from the problem's origin on, and sets the calendar's
         * end. A second call on this builder replaces the first; the windows of a problem that was
         * already built stay.
         *
         * @param pattern the weekly working hours
         * @param until the last day of the calendar, which is included
         * @return this builder
         */
        public Builder shifts(ShiftPattern pattern, LocalDate until) {
            shifts = new GivenShifts(requireNonNull(pattern, "pattern"), requireNonNull(until, "until"));
            calendarEnd = null;
            return this;
        }

        /**
         * Removes all windows and shifts, and the calendar's end, so that a changed calendar can be given in full.
         *
         * @return this builder
         */
        public Builder clearCalendar() {
            windows.clear();
            shifts = null;
            calendarEnd = null;
            return this;
        }

        /**
         * Says up to when the machine's windows are known. {@link #shifts} does this by itself.
         *
         * @param time the end of the calendar
         * @return this builder
         */
        public Builder calendarEnd(long time) {
            calendarEnd = GivenTime.of(time);
            return this;
        }

        /**
         * Sets the operation that ran here last, or is still running.
         *
         * @param fixture the fixture that it used, or null for none
         * @param end when it ended, or will end
         * @return this builder
         */
        public Builder previous(@Nullable String fixture, long end) {
            previousFixture = fixture;
            previousEnd = GivenTime.of(end);
            return this;
        }

        /**
         * Sets the operation that ran here last, or is still running.
         *
         * @param fixture the fixture that it used, or null for none
         * @param end when it ended, or will end; rounded up
         * @return this builder
         */
        public Builder previous(@Nullable String fixture, Instant end) {
            previousFixture = fixture;
            previousEnd = GivenTime.of(end);
            return this;
        }

        private Builder add(GivenTime from, GivenTime to, boolean resumable) {
            windows.add(new GivenWindow(from, to, resumable));
            return this;
        }

        Machine build(BuildContext context) {
            Place place = Place.of("machine", id);
            TimeResolver times = context.times();
            context.faults().atLeast(place, "palletSlots", palletSlots.orElse(0), 0);
            long changeoverTime = times.length(place, "changeover", changeover);
            List<Window> resolved = new ArrayList<>();
            for (GivenWindow window : windows) {
                resolved.add(window.resolve(context, place.child("window", resolved.size() + 1)));
            }
            OptionalLong end = shifts == null ? OptionalLong.empty() : shifts.addTo(resolved, context, place);
            if (calendarEnd != null) {
                end = OptionalLong.of(times.roundedDown(place, "calendarEnd", calendarEnd));
            }
            Previous previous = null;
            if (previousEnd != null) {
                if (previousFixture != null) {
                    context.faults()
                            .reference(place.child("previous", null), "fixture", previousFixture, context.fixtures());
                }
                previous = new Previous(
                        previousFixture, times.roundedUp(place.child("previous", null), "end", previousEnd));
            }
            return new Machine(id, palletSlots, changeoverTime, resolved, previous, end);
        }
    }
}
