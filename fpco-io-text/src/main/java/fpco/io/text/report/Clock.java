package fpco.io.text.report;

import fpco.api.Problem;
import java.math.BigInteger;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;

/**
 * A problem's times as text: clock times in the origin's offset if it has an origin, and otherwise numbers.
 *
 * <p><i>Wall milliseconds</i> count from 1970-01-01 00:00 on the shop's own clock.
 */
final class Clock {
    static final long SECOND = 1000;
    static final long MINUTE = 60 * SECOND;
    static final long HOUR = 60 * MINUTE;
    static final long DAY = 24 * HOUR;
    static final long EARLIEST = wallMillisOf(LocalDateTime.of(1000, 1, 1, 0, 0));
    static final long LATEST = wallMillisOf(LocalDateTime.of(10_000, 1, 1, 0, 0)) - 1;

    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("EEE d MMM uuuu", Locale.US);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss.SSS", Locale.US);

    /**
     * The shop's clock.
     *
     * @param origin time 0 in wall milliseconds
     * @param precision the finest field that a time can have, in milliseconds
     */
    record Wall(long origin, long precision, String offset) {}

    private final ChronoUnit unit;
    private final Optional<Wall> wall;

    /** Falls back on numbers if the chart reaches beyond the years that have four digits. */
    Clock(Problem problem, Span chart) {
        unit = problem.timeUnit();
        wall = problem.origin()
                .filter(origin -> origin.getYear() >= 1000 && origin.getYear() < 10_000)
                .map(this::wallOf)
                .filter(found -> wallMillis(found, chart.from()).isPresent()
                        && wallMillis(found, chart.to()).isPresent());
    }

    private Wall wallOf(OffsetDateTime origin) {
        long millis = wallMillisOf(origin.toLocalDateTime());
        long precision = LongStream.of(MINUTE, SECOND)
                .filter(field -> millis % field == 0 && unitMillis() % field == 0)
                .findFirst()
                .orElse(1);
        ZoneOffset offset = origin.getOffset();
        return new Wall(millis, precision, offset.equals(ZoneOffset.UTC) ? "UTC" : "UTC" + offset.getId());
    }

    Optional<Wall> wall() {
        return wall;
    }

    long unitMillis() {
        return unit.getDuration().toMillis();
    }

    String unitSymbol() {
        return switch (unit) {
            case MILLIS -> "ms";
            case SECONDS -> "s";
            case MINUTES -> "min";
            default -> "h";
        };
    }

    String duration(long length) {
        return duration(BigInteger.valueOf(length));
    }

    String duration(BigInteger length) {
        return Words.grouped(length) + " " + unitSymbol();
    }

    /** The length in its two largest fields, such as "2 d 5 h", or nothing if that is what the number says. */
    Optional<String> roughDuration(long length) {
        if (length > Long.MAX_VALUE / unitMillis()) {
            return Optional.empty();
        }
        Duration exact = Duration.of(length, unit);
        long millis = exact.toMillis();
        if (millis >= DAY) {
            return Optional.of(Words.grouped(exact.toDays()) + " d " + exact.toHoursPart() + " h");
        }
        if (millis >= HOUR && unitMillis() < HOUR) {
            return Optional.of(exact.toHours() + " h " + exact.toMinutesPart() + " min");
        }
        if (millis >= MINUTE && unitMillis() < MINUTE) {
            return Optional.of(exact.toMinutes() + " min " + exact.toSecondsPart() + " s");
        }
        return Optional.empty();
    }

    /** The clock time if there is one, and otherwise the number. */
    String moment(long time) {
        return clockTime(time).orElseGet(() -> duration(time));
    }

    Optional<String> clockTime(long time) {
        return wall.flatMap(found -> wallMillis(found, time).stream()
                .mapToObj(millis -> day(millis) + " " + timeOfDay(millis, found.precision()))
                .findFirst());
    }

    OptionalLong wallMillis(Wall on, long time) {
        // The first test keeps the product from overflowing.
        if (Math.abs((double) time * (double) unitMillis()) > (double) (LATEST - EARLIEST)) {
            return OptionalLong.empty();
        }
        long millis = on.origin() + time * unitMillis();
        return millis >= EARLIEST && millis <= LATEST ? OptionalLong.of(millis) : OptionalLong.empty();
    }

    static String day(long wallMillis) {
        return DATE.format(dateTimeOf(wallMillis));
    }

    /** With as many fields as it takes to tell times {@code step} milliseconds apart. */
    static String timeOfDay(long wallMillis, long step) {
        String text = TIME.format(dateTimeOf(wallMillis));
        return step < SECOND ? text : text.substring(0, step < MINUTE ? "HH:mm:ss".length() : "HH:mm".length());
    }

    private static LocalDateTime dateTimeOf(long wallMillis) {
        return LocalDateTime.of(1970, 1, 1, 0, 0).plus(Duration.ofMillis(wallMillis));
    }

    private static long wallMillisOf(LocalDateTime time) {
        return time.toInstant(ZoneOffset.UTC).toEpochMilli();
    }
}
