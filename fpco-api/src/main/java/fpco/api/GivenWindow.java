package fpco.api;

import java.time.Instant;

/** A window as a builder was given it, in numbers or in instants. */
record GivenWindow(GivenTime from, GivenTime to, boolean resumable) {
    Window resolve(BuildContext context, Place place) {
        Instant first = from.instant();
        Instant last = to.instant();
        if (first != null && last != null) {
            if (last.isBefore(first)) {
                reportReversed(context, place, first, last);
            }
        } else if (to.number() < from.number()) {
            reportReversed(context, place, from.number(), to.number());
        }
        long start = context.times().roundedDown(place, "from", from);
        // Rounding outwards must not make something of a window that is empty.
        long end = first != null && first.equals(last) ? start : context.times().roundedUp(place, "to", to);
        return resumable ? Window.resumable(start, end) : Window.of(start, end);
    }

    private static void reportReversed(BuildContext context, Place place, Object from, Object to) {
        context.faults()
                .add(place, "it ends at " + to + ", before it begins at " + from + ". Swap or correct from and to.");
    }
}
