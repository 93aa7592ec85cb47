package fpco.api;

import static org.assertj.core.api.Assertions.assertThat;

import fpco.api.Violation.Rule;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Each rule at its edge: the last schedule that keeps it, and the first that breaks it. */
class ScheduleValidatorTest {
    private static final ScheduledOperation A = ScheduledOperation.of("A", 1, "10", "M1", "F1", 10, 15);
    private static final ScheduledOperation B = ScheduledOperation.of("B", 1, "10", "M1", "F2", 30, 35);
    private static final String NAME_OF_A = "product \"A\", unit 1, operation \"10\"";
    private static final String NAME_OF_B = "product \"B\", unit 1, operation \"10\"";

    private final ProblemBuilder shop = Problem.builder()
            .machines("M1", "M2")
            .fixtures("F1", "F2")
            .product("A", p -> p.operation("10", o -> o.on("M1", 5).heldBy("F1", "F2")));

    private void addB(long time) {
        shop.product("B", p -> p.operation("10", o -> o.on("M1", time).heldBy("F1", "F2")));
    }

    private List<Violation> check(ScheduledOperation... rows) {
        return ScheduleValidator.validate(shop.build(), Schedule.of(List.of(rows)));
    }

    private List<Violation> checkPlan(Map<String, String> plan) {
        return ScheduleValidator.validate(shop.build(), Schedule.of(List.of(A), FixturePalletPlan.of(plan)));
    }

    private static Violation assertOnly(List<Violation> violations, Rule rule, String words) {
        assertThat(violations).extracting(Violation::rule).containsExactly(rule);
        assertThat(violations.get(0).message()).contains(words);
        return violations.get(0);
    }

    @Test
    void eachOperationHasExactlyOneRow() {
        assertThat(check(A)).isEmpty();
        Violation missing = assertOnly(check(), Rule.MISSING_OPERATION, NAME_OF_A + ": is missing from the schedule.");
        assertThat(List.of(missing.product(), missing.operation(), missing.machine()))
                .containsExactly(Optional.of("A"), Optional.of("10"), Optional.empty());
        assertThat(missing.unit()).hasValue(1);
        assertThat(assertOnly(check(A, A.withTimes(20, 25)), Rule.DUPLICATE_OPERATION, "listed twice")
                        .rows())
                .containsExactly(A.withTimes(20, 25), A);
    }

    @Test
    void aRowMustBeOfAnOperationThatIsLeft() {
        assertOnly(check(A, B), Rule.UNKNOWN_OPERATION, "no such product");
        assertOnly(
                check(A, ScheduledOperation.of("A", 1, "20", "M1", null, 0, 5)),
                Rule.UNKNOWN_OPERATION,
                "no such operation");
        assertOnly(
                check(A, ScheduledOperation.of("A", 0, "10", "M1", null, 0, 5)),
                Rule.UNKNOWN_OPERATION,
                "no such unit");
        assertOnly(
                check(A, ScheduledOperation.of("A", 2, "10", "M1", null, 0, 5)),
                Rule.UNKNOWN_OPERATION,
                "no such unit");
        shop.editProduct("A", p -> p.progress(1, 1, 0));
        assertThat(check()).isEmpty();
        assertOnly(check(A), Rule.UNKNOWN_OPERATION, "already done");
    }

    @Test
    void anOperationRunsOnOneOfItsMachinesForItsTime() {
        Violation elsewhere = assertOnly(
                check(A.withMachine("M2")), Rule.WRONG_MACHINE, "is on machine \"M2\", but can run only on M1.");
        assertThat(elsewhere.machine()).contains("M2");
        assertThat(elsewhere.fixture()).contains("F1");
        assertThat(check(A.withMachine("M9")))
                .extracting(Violation::rule)
                .containsExactly(Rule.MOUNT_NOT_ALLOWED, Rule.WRONG_MACHINE);
        assertOnly(
                check(A.withTimes(10, 14)), Rule.WRONG_LENGTH, "takes 5 on machine \"M1\", but has 4 of working time");
        assertOnly(check(A.withTimes(10, 16)), Rule.WRONG_LENGTH, "has 6");
        assertOnly(check(A.withTimes(Long.MAX_VALUE, Long.MIN_VALUE + 4)), Rule.WRONG_LENGTH, "before it starts");
        assertOnly(check(A.withTimes(10, 9)), Rule.WRONG_LENGTH, "ends at 9, before it starts at 10.");
    }

    @Test
    void anOperationUsesOneOfItsFixturesIfItHasAny() {
        shop.fixtures("F3").product("B", p -> p.operation("10", o -> o.on("M1", 5)));
        ScheduledOperation bare = B.withFixture(null);

        assertThat(check(A, bare)).isEmpty();
        assertOnly(
                check(A.withFixture("F3"), bare), Rule.WRONG_FIXTURE, "uses fixture \"F3\", but needs one of F1, F2.");
        assertOnly(check(A.withFixture(null), bare), Rule.WRONG_FIXTURE, "has no fixture, but needs one of F1, F2.");
        assertOnly(check(A, B), Rule.WRONG_FIXTURE, "but needs none.");
    }

    @Test
    void aFixtureIsUsedWhereItIsMounted() {
        assertOnly(checkPlan(Map.of()), Rule.FIXTURE_NOT_MOUNTED, "the plan mounts it nowhere.");
        assertOnly(checkPlan(Map.of("F1", "M2")), Rule.FIXTURE_NOT_MOUNTED, "the plan mounts it on \"M2\".");
    }

    @Test
    void thePlanKeepsRestrictionsPinsAndSlots() {
        shop.machines("M3").editMachine("M1", m -> m.palletSlots(1));
        assertThat(checkPlan(Map.of("F1", "M1", "F2", "M2"))).isEmpty();
        assertOnly(
                checkPlan(Map.of("F1", "M1", "F2", "M1")),
                Rule.PALLET_SLOTS,
                "machine \"M1\" has room for 1, but holds 2");
        assertOnly(checkPlan(Map.of("F1", "M1", "F9", "M2")), Rule.MOUNT_NOT_ALLOWED, "no such fixture");
        assertOnly(checkPlan(Map.of("F1", "M1", "F2", "M9")), Rule.MOUNT_NOT_ALLOWED, "no such machine");

        shop.editFixture("F2", f -> f.pinnedTo("M2"));
        assertThat(checkPlan(Map.of("F1", "M1", "F2", "M2"))).isEmpty();
        assertOnly(checkPlan(Map.of("F1", "M1", "F2", "M3")), Rule.MOUNT_NOT_ALLOWED, "only on M2.");
        assertThat(assertOnly(checkPlan(Map.of("F1", "M1")), Rule.PIN_MISSING, "pinned to machine \"M2\"")
                        .fixture())
                .contains("F2");
    }

    @Test
    void nothingStartsBeforeTheStartTheReleaseOrItsUnit() {
        shop.start(10);
        assertThat(check(A)).isEmpty();
        assertOnly(check(A.withTimes(9, 14)), Rule.TOO_EARLY, "starts at 9, before the problem starts at 10.");
        shop.editProduct("A", p -> p.release(11));
        assertOnly(check(A), Rule.TOO_EARLY, "the product is released at 11");
        shop.editProduct("A", p -> p.progress(1, 0, 12));
        assertOnly(check(A), Rule.TOO_EARLY, "the unit is ready at 12");
    }

    @Test
    void aRouteRunsInOrder() {
        shop.editProduct("A", p -> p.operation("20", o -> o.on("M2", 1)));
        ScheduledOperation next = ScheduledOperation.of("A", 1, "20", "M2", null, 15, 16);

        assertThat(check(next, A)).isEmpty();
        assertThat(assertOnly(check(A, next.withTimes(14, 15)), Rule.ROUTE_ORDER, "operation \"10\" ends at 15")
                        .rows())
                .containsExactly(next.withTimes(14, 15), A);
    }

    @Test
    void eachUnitHasARouteOfItsOwn() {
        shop.editProduct("A", p -> p.quantity(2).operation("20", o -> o.on("M2", 1)));
        ScheduledOperation next = ScheduledOperation.of("A", 1, "20", "M2", null, 15, 16);
        ScheduledOperation otherUnit = ScheduledOperation.of("A", 2, "10", "M1", "F1", 0, 5);

        assertOnly(check(A, next, otherUnit), Rule.MISSING_OPERATION, "unit 2, operation \"20\"");
    }

    @Test
    void aMachineRunsOneOperationAtATime() {
        addB(5);
        assertThat(check(B.withTimes(15, 20), A)).isEmpty();
        Violation overlap = assertOnly(
                check(B.withTimes(14, 19), A),
                Rule.MACHINE_OVERLAP,
                NAME_OF_B + ": starts at 14 on machine \"M1\", before " + NAME_OF_A + " ends there at 15.");
        assertThat(overlap.rows()).containsExactly(B.withTimes(14, 19), A);
    }

    @Test
    void anOperationOfLengthZeroMayTouchAnotherButNotFallInside() {
        addB(0);
        assertThat(check(A, B.withTimes(10, 10))).isEmpty();
        assertThat(check(A, B.withTimes(15, 15))).isEmpty();
        assertOnly(check(A, B.withTimes(11, 11)), Rule.MACHINE_OVERLAP, "starts at 11");
    }

    @Test
    void everyRowThatALongOneCoversIsReported() {
        addB(1);
        shop.editProduct("B", p -> p.quantity(2));

        assertThat(check(A, B.withTimes(11, 12), ScheduledOperation.of("B", 2, "10", "M1", "F2", 13, 14)))
                .extracting(violation -> violation.rows().get(1))
                .containsExactly(A, A);
    }

    @Test
    void aChangeOfFixtureNeedsWorkingTime() {
        addB(5);
        shop.editMachine("M1", m -> m.changeover(11).unavailable(16, 20));

        assertThat(check(A, B)).isEmpty();
        assertThat(check(A, B.withFixture("F1").withTimes(20, 25))).isEmpty();
        assertOnly(
                check(A, B.withTimes(29, 34)),
                Rule.CHANGEOVER,
                "with 10 of working time after " + NAME_OF_A + ", but the change of fixture takes 11.");
    }

    @Test
    void aChangeoverCountsFromAnOperationOfLengthZero() {
        addB(0);
        shop.editMachine("M1", m -> m.changeover(3).previous("F1", 8));

        assertThat(check(B.withTimes(8, 8), A))
                .extracting(Violation::rule)
                .containsExactly(Rule.CHANGEOVER, Rule.CHANGEOVER);
    }

    @Test
    void thePreviousOperationOccupiesItsMachineAndItsFixture() {
        shop.editMachine("M1", m -> m.changeover(3).previous("F1", 10));
        assertThat(check(A)).isEmpty();
        shop.editMachine("M1", m -> m.previous(null, 7));
        assertThat(check(A)).isEmpty();
        shop.editMachine("M1", m -> m.previous(null, 8));
        assertThat(assertOnly(check(A), Rule.CHANGEOVER, "after the previous operation")
                        .rows())
                .containsExactly(A);
        shop.editMachine("M1", m -> m.previous("F2", 11));
        assertOnly(check(A), Rule.MACHINE_OVERLAP, "before the previous operation ends there at 11.");
        shop.editMachine("M1", m -> m.previous("F1", 2))
                .editMachine("M2", m -> m.previous("F1", 11))
                .machine("M3", m -> m.previous("F1", 4));
        assertOnly(check(A), Rule.FIXTURE_BUSY, "holds it until 11.");
    }

    @Test
    void anOperationPausesAcrossResumableWindowsAndEndsWhenItsWorkIsDone() {
        shop.editMachine(
                "M1",
                m -> m.pause(13, 17).pause(12, 14).pause(17, 18).pause(21, 30).unavailable(19, 19));

        assertThat(check(A.withTimes(10, 21))).isEmpty();
        assertThat(check(A.withTimes(7, 12))).isEmpty();
        assertOnly(check(A.withTimes(8, 13)), Rule.WRONG_LENGTH, "has 4 of working time");
        assertOnly(check(A.withTimes(10, 22)), Rule.WRONG_LENGTH, "its work is done before machine \"M1\" pauses");
        assertOnly(check(A.withTimes(10, 30)), Rule.WRONG_LENGTH, "pauses");
        assertOnly(
                check(A.withTimes(17, 32)),
                Rule.STARTS_IN_WINDOW,
                "starts at 17, while machine \"M1\" is unavailable.");
    }

    @Test
    void noOperationSpansAWindowThatIsNotResumable() {
        shop.editMachine(
                "M1",
                m -> m.unavailable(40, 41)
                        .unavailable(15, 20)
                        .unavailable(2, 10)
                        .pause(30, 45));

        assertThat(check(A)).isEmpty();
        assertOnly(check(A.withTimes(11, 21)), Rule.SPANS_WINDOW, "stops at 15");
        assertOnly(check(A.withTimes(26, 46)), Rule.SPANS_WINDOW, "stops at 40");
    }

    @Test
    void anOperationOfLengthZeroMayStartAtAWindowsEndButNotAtItsBeginning() {
        addB(0);
        shop.editMachine("M1", m -> m.unavailable(20, 30));

        assertThat(check(A, B.withTimes(30, 30))).isEmpty();
        assertOnly(check(A, B.withTimes(20, 20)), Rule.STARTS_IN_WINDOW, "starts at 20");
    }
}
