package fpco.api;

import static fpco.api.Refusals.faultOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ShiftPatternTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    private static final Set<DayOfWeek> EVERY_DAY = EnumSet.allOf(DayOfWeek.class);

    private static ShiftPattern.Builder daily(String from, String to) {
        return ShiftPattern.builder(BERLIN).shift(EVERY_DAY, LocalTime.parse(from), LocalTime.parse(to));
    }

    private static ProblemBuilder shop(String origin, ShiftPattern.Builder pattern, String until) {
        return Problem.builder()
                .origin(OffsetDateTime.parse(origin))
                .timeUnit(ChronoUnit.HOURS)
                .machine("M", m -> m.shifts(pattern.build(), LocalDate.parse(until)));
    }

    private static Machine expand(String origin, ShiftPattern.Builder pattern, String until) {
        return shop(origin, pattern, until).build().machines().get(0);
    }

    @Test
    void theTimesOffShiftBecomeWindowsUpToTheEndOfTheLastDay() {
        ShiftPattern.Builder weekdays = ShiftPattern.builder(BERLIN)
                .shift(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY), LocalTime.of(6, 0), LocalTime.of(14, 0));
        Machine machine = expand("2027-01-08T00:00+01:00", weekdays, "2027-01-11");

        assertThat(machine.unavailable())
                .containsExactly(Window.resumable(0, 6), Window.resumable(14, 78), Window.resumable(86, 96));
        assertThat(machine.calendarEnd()).hasValue(96);
    }

    @Test
    void aNightShiftIsAnHourShorterInSpringAndAnHourLongerInAutumn() {
        assertThat(expand("2027-03-27T12:00+01:00", daily("22:00", "06:00"), "2027-03-28")
                        .unavailable())
                .containsExactly(Window.resumable(0, 10), Window.resumable(17, 33));
        assertThat(expand("2027-10-30T12:00+02:00", daily("22:00", "06:00"), "2027-10-31")
                        .unavailable())
                .containsExactly(Window.resumable(0, 10), Window.resumable(19, 35));
    }

    @Test
    void aSkippedTimeIsTheMomentOfTheChangeAndARepeatedOneIsItsFirst() {
        assertThat(expand("2027-03-28T00:00+01:00", daily("02:30", "06:00"), "2027-03-28")
                        .unavailable())
                .containsExactly(Window.resumable(0, 2), Window.resumable(5, 23));
        assertThat(expand("2027-03-28T00:00+01:00", daily("02:10", "02:50"), "2027-03-28")
                        .unavailable())
                .containsExactly(Window.resumable(0, 23));
        assertThat(expand("2027-10-31T00:00+02:00", daily("02:00", "06:00"), "2027-10-31")
                        .unavailable())
                .containsExactly(Window.resumable(0, 2), Window.resumable(7, 25));
    }

    @Test
    void aShiftThatBeganTheDayBeforeTheOriginIsStillRunning() {
        assertThat(expand("2027-01-05T03:00+01:00", daily("22:00", "06:00"), "2027-01-05")
                        .unavailable())
                .containsExactly(Window.resumable(3, 19));
    }

    @Test
    void theZoneDecidesAndNotTheOriginsOffset() {
        assertThat(expand("2027-01-04T18:00-05:00", daily("06:00", "14:00"), "2027-01-05")
                        .unavailable())
                .containsExactly(Window.resumable(0, 6), Window.resumable(14, 24));
    }

    @Test
    void shiftsThatTouchOrOverlapLeaveNoWindowEvenBetweenWholeUnits() {
        ShiftPattern.Builder pattern = daily("06:30", "14:30")
                .shift(EVERY_DAY, LocalTime.of(14, 30), LocalTime.of(20, 30))
                .shift(EVERY_DAY, LocalTime.of(8, 0), LocalTime.of(9, 0))
                .resumable(false);

        assertThat(expand("2027-01-04T00:00+01:00", pattern, "2027-01-04").unavailable())
                .containsExactly(Window.of(0, 7), Window.of(20, 24));
        assertThat(expand("2027-03-20T00:00+01:00", daily("06:00", "06:00"), "2027-11-01")
                        .unavailable())
                .isEmpty();
    }

    @Test
    void aCalendarCanBeExtended() {
        ShiftPattern.Builder pattern = daily("06:00", "22:00");
        Machine extended = shop("2027-01-04T00:00+01:00", pattern, "2027-01-05").build().toBuilder()
                .editMachine("M", m -> m.shifts(pattern.build(), LocalDate.parse("2027-01-07")))
                .build()
                .machines()
                .get(0);

        assertThat(extended.calendarEnd()).hasValue(96);
        assertThat(extended.workingTime(0, 96)).isEqualTo(64);
        assertThat(extended.unavailable()).doesNotHaveDuplicates();
    }

    @Test
    void aCalendarNeedsShiftsAnOriginAndASensibleLastDay() {
        ShiftPattern.Builder pattern = daily("06:00", "14:00");

        assertThat(faultOf(ShiftPattern.builder(BERLIN)::build)).contains("no shift");
        assertThat(faultOf(Problem.builder().machine("M", m -> m.shifts(pattern.build(), LocalDate.EPOCH))::build))
                .contains("no origin");
        assertThat(faultOf(shop("2027-01-04T00:00+01:00", pattern, "2027-01-03")::build))
                .contains("from the origin, 2027-01-04");
        assertThat(faultOf(shop("2027-01-04T00:00+01:00", pattern, LocalDate.MAX.toString())::build))
                .contains("100 years");
    }

    @Test
    void theOrderOfShiftsDoesNotMatter() {
        ShiftPattern early = daily("06:00", "14:00")
                .shift(EVERY_DAY, LocalTime.of(15, 0), LocalTime.of(20, 0))
                .build();

        assertThat(daily("15:00", "20:00")
                        .shift(EVERY_DAY, LocalTime.of(6, 0), LocalTime.of(14, 0))
                        .build())
                .isEqualTo(early)
                .isEqualTo(early.toBuilder().build());
    }
}
