package fpco.api;

import static fpco.api.Refusals.faultOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ScheduleTest {
    private static final Problem PROBLEM = Problem.builder()
            .start(2)
            .machine("M1", m -> m.pause(10, 14).calendarEnd(16))
            .machines("M2", "M3")
            .fixtures("F1", "F2")
            .fixture("F3", f -> f.pinnedTo("M3"))
            .product(
                    "P",
                    p -> p.quantity(2)
                            .due(15)
                            .weight(3)
                            .operation("10", o -> o.on("M1", 6).heldBy("F1", "F2"))
                            .operation("20", o -> o.on("M2", 4)))
            .build();
    private static final ScheduledOperation FIRST = ScheduledOperation.of("P", 1, "10", "M1", "F1", 2, 8);
    private static final ScheduledOperation SECOND = ScheduledOperation.of("P", 1, "20", "M2", null, 8, 12);
    private static final ScheduledOperation PAUSED = ScheduledOperation.of("P", 2, "10", "M1", "F1", 8, 18);
    private static final ScheduledOperation LAST = ScheduledOperation.of("P", 2, "20", "M2", null, 18, 22);
    private static final Schedule SCHEDULE = Schedule.of(PROBLEM, List.of(LAST, PAUSED, SECOND, FIRST));

    @Test
    void queuesAndRoutesAreInTimeOrder() {
        assertThat(SCHEDULE.queue("M1")).containsExactly(FIRST, PAUSED);
        assertThat(SCHEDULE.queue("M3")).isEmpty();
        assertThat(SCHEDULE.route("P", 2)).containsExactly(PAUSED, LAST);
        assertThat(SCHEDULE.route("P", 3)).isEmpty();
    }

    @Test
    void aDerivedPlanHoldsWhatIsUsedAndWithAProblemWhatIsPinned() {
        assertThat(Schedule.of(SCHEDULE.operations()).plan().asMap()).containsExactly(entry("F1", "M1"));
        assertThat(SCHEDULE.plan().asMap()).containsExactly(entry("F1", "M1"), entry("F3", "M3"));
        assertThat(SCHEDULE.fixturesOn("M3")).containsExactly("F3");
        assertThat(SCHEDULE.plan().machineOf("F2")).isEmpty();
    }

    @Test
    void onlyTheLastOperationOfAnUnfinishedUnitIsLate() {
        assertThat(SCHEDULE.tardiness(PROBLEM)).isEqualTo(21);
        assertThat(SCHEDULE.objective(PROBLEM)).isEqualTo(22);
        assertThat(SCHEDULE.objective(
                        PROBLEM.toBuilder().objective(Objective.TARDINESS).build()))
                .isEqualTo(21);
        assertThat(SCHEDULE.tardiness(PROBLEM.toBuilder()
                        .editProduct("P", p -> p.progress(2, 2, 22))
                        .build()))
                .isZero();
        assertThat(Schedule.of(List.of(LAST.withTimes(0, Long.MAX_VALUE), SECOND.withTimes(0, 99)))
                        .tardiness(PROBLEM))
                .isEqualTo(Long.MAX_VALUE);
    }

    @Test
    void utilisationIsWorkOverAvailableTime() {
        assertThat(SCHEDULE.utilisation(PROBLEM, "M1")).isEqualTo(12.0 / 16);
        assertThat(SCHEDULE.utilisation(PROBLEM, "M2")).isEqualTo(8.0 / 20);
        assertThat(Schedule.of(List.of()).utilisation(PROBLEM, "M1")).isZero();
        assertThat(Schedule.of(List.of(FIRST, FIRST)).utilisation(PROBLEM, "M1"))
                .isOne();
        assertThat(faultOf(() -> SCHEDULE.utilisation(PROBLEM, "m1"))).contains("Did you mean \"M1\"?");
    }

    @Test
    void workThatEndsAfterItsMachinesCalendarIsFound() {
        assertThat(SCHEDULE.pastCalendar(PROBLEM)).containsExactly(PAUSED);
        assertThat(SCHEDULE.pastCalendar(PROBLEM.toBuilder()
                        .editMachine("M1", m -> m.calendarEnd(18))
                        .build()))
                .isEmpty();
    }

    @Test
    void changesAreMatchedById() {
        ScheduledOperation rush = ScheduledOperation.of("R", 1, "10", "M2", null, 0, 1);
        Schedule changed = Schedule.of(
                List.of(FIRST, PAUSED.withFixture("F2"), SECOND, rush),
                FixturePalletPlan.of(Map.of("F1", "M1", "F2", "M1", "F3", "M2")));
        ScheduleChanges changes = changed.changesFrom(SCHEDULE);

        assertThat(changes.moved())
                .extracting(ScheduleChanges.Move::before, ScheduleChanges.Move::after)
                .containsExactly(tuple(PAUSED, PAUSED.withFixture("F2")));
        assertThat(changes.added()).containsExactly(rush);
        assertThat(changes.removed()).containsExactly(LAST);
        assertThat(changes.remounted())
                .extracting(
                        ScheduleChanges.Remount::fixture, ScheduleChanges.Remount::from, ScheduleChanges.Remount::to)
                .containsExactly(tuple("F3", "M3", "M2"));
        assertThat(changes.isEmpty()).isFalse();
        assertThat(Schedule.of(PROBLEM, List.of(FIRST, SECOND, PAUSED, LAST))
                        .changesFrom(SCHEDULE)
                        .isEmpty())
                .isTrue();
    }

    @Test
    void aFixtureThatOnlyOnePlanMountsIsAChange() {
        Schedule before = Schedule.of(List.of(), FixturePalletPlan.of(Map.of("F1", "M1", "F2", "M1")));
        Schedule after = Schedule.of(List.of(), FixturePalletPlan.of(Map.of("F1", "M1", "F3", "M2")));
        ScheduleChanges changes = after.changesFrom(before);

        assertThat(changes.mounted().asMap()).isEqualTo(Map.of("F3", "M2"));
        assertThat(changes.unmounted().asMap()).isEqualTo(Map.of("F2", "M1"));
        assertThat(changes.isEmpty()).isFalse();
    }
}
