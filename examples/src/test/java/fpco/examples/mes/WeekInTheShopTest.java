package fpco.examples.mes;

import static org.assertj.core.api.Assertions.assertThat;

import fpco.api.Problem;
import fpco.api.Schedule;
import fpco.api.ScheduleChanges;
import fpco.api.ScheduleValidator;
import fpco.api.ScheduledOperation;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class WeekInTheShopTest {
    private static final Problem WEEK = MachiningCell.week();
    private static final ByteArrayOutputStream PRINTED = new ByteArrayOutputStream();
    private static final List<Schedule> PLANS =
            WeekInTheShop.run(new PrintStream(PRINTED, true, StandardCharsets.UTF_8));

    @Test
    void mondaysPlanIsValidAndFitsTheWeek() {
        assertThat(ScheduleValidator.validate(WEEK, PLANS.get(0))).isEmpty();
        assertThat(PLANS.get(0).pastCalendar(WEEK)).isEmpty();
    }

    @Test
    void aBreakdownLeavesThePastAloneAndItsMachineIdle() {
        long down = WEEK.timeAt(WeekInTheShop.BREAKDOWN);
        long repaired = WEEK.timeAt(WeekInTheShop.REPAIRED);
        Predicate<ScheduledOperation> inTheOutage = row -> row.end() > down && row.start() < repaired;

        assertThat(PLANS.get(0).queue("MC2")).anyMatch(inTheOutage);
        for (Schedule later : PLANS.subList(1, 3)) {
            assertThat(later.queue("MC2")).noneMatch(inTheOutage);
            assertThat(later.operations())
                    .containsAll(PLANS.get(0).operations().stream()
                            .filter(row -> row.end() <= down)
                            .toList());
        }
        assertThat(PLANS.get(1).operations()).hasSize(WEEK.operationCount());
    }

    @Test
    void theRushOrderIsOnTimeAndNothingElseIsLost() {
        ScheduleChanges changes = PLANS.get(2).changesFrom(PLANS.get(1));

        assertThat(changes.removed()).isEmpty();
        assertThat(changes.remounted()).isEmpty();
        assertThat(changes.added()).hasSize(4).allSatisfy(row -> {
            assertThat(WEEK.instantAt(row.start())).isAfterOrEqualTo(WeekInTheShop.RUSH_ORDERED);
            assertThat(WEEK.instantAt(row.end())).isBeforeOrEqualTo(WeekInTheShop.RUSH_DUE);
        });
    }

    @Test
    void theShopFloorIsToldInClockTimes() {
        assertThat(PRINTED.toString(StandardCharsets.UTF_8))
                .contains("Tue 09:40: MC2 is down until Wed 12:00", "moved, 4 added");
    }
}
