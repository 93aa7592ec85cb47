package fpco.api;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** Converts between real time and a problem's whole numbers. */
final class TimeScale {
    private final Instant origin;
    private final Duration tick;

    TimeScale(Instant origin, ChronoUnit unit) {
        this.origin = origin;
        this.tick = unit.getDuration();
    }

    Instant origin() {
        return origin;
    }

    Instant instantAt(long time) {
        return origin.plus(tick.multipliedBy(time));
    }

    long floor(Instant instant) {
        long time = sinceOrigin(instant).dividedBy(tick);
        return instantAt(time).isAfter(instant) ? time - 1 : time;
    }

    long ceiling(Instant instant) {
        long time = sinceOrigin(instant).dividedBy(tick);
        return instantAt(time).isBefore(instant) ? time + 1 : time;
    }

    private Duration sinceOrigin(Instant instant) {
        return Duration.between(origin, instant);
    }
}
