package fpco.api;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;

/** A shift pattern and its last day, waiting for the problem's origin. */
record GivenShifts(ShiftPattern pattern, LocalDate until) {
    private static final int MOST_YEARS = 100;

    /** Adds the windows that are not there yet, and returns the calendar's end. */
    OptionalLong addTo(List<Window> windows, BuildContext context, Place place) {
        TimeScale scale = context.times().scaleFor(place, "the shift pattern");
        if (scale == null) {
            return OptionalLong.empty();
        }
        LocalDate first = LocalDate.ofInstant(scale.origin(), pattern.zone());
        if (until.isBefore(first) || ChronoUnit.YEARS.between(first, until) >= MOST_YEARS) {
            context.faults()
                    .add(
                            place,
                            "the shifts run until " + until + ". Give a day from the origin, " + first + ", to "
                                    + MOST_YEARS + " years after it.");
            return OptionalLong.empty();
        }
        Set<Window> present = new HashSet<>(windows);
        for (Window window : pattern.windows(scale, until)) {
            if (!present.contains(window)) {
                windows.add(window);
            }
        }
        return OptionalLong.of(scale.floor(pattern.endOf(until)));
    }
}
