package fpco.api;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The validator's rules for the fixture-pallet plan: restrictions, pins and slots. */
final class PlanRules {
    private PlanRules() {}

    static void check(Problem problem, FixturePalletPlan plan, List<Violation> violations) {
        Map<String, Integer> mounted = new HashMap<>();
        for (Map.Entry<String, String> mount : plan.asMap().entrySet()) {
            checkMount(problem, mount.getKey(), mount.getValue(), violations);
            mounted.put(mount.getValue(), mounted.getOrDefault(mount.getValue(), 0) + 1);
        }
        for (Fixture fixture : problem.fixtures()) {
            String pin = fixture.pinnedTo().orElse(null);
            if (pin != null && !plan.asMap().containsKey(fixture.id())) {
                violations.add(Violation.ofPlan(
                        Violation.Rule.PIN_MISSING,
                        pin,
                        fixture.id(),
                        "fixture " + Place.quoted(fixture.id()) + " is pinned to machine " + Place.quoted(pin)
                                + ", but is not listed."));
            }
        }
        for (Machine machine : problem.machines()) {
            int count = mounted.getOrDefault(machine.id(), 0);
            int slots = machine.palletSlots().orElse(Integer.MAX_VALUE);
            if (count > slots) {
                violations.add(Violation.ofPlan(
                        Violation.Rule.PALLET_SLOTS,
                        machine.id(),
                        null,
                        "machine " + Place.quoted(machine.id()) + " has room for " + slots + ", but holds " + count
                                + ": " + Faults.listed(plan.fixturesOn(machine.id())) + "."));
            }
        }
    }

    private static void checkMount(Problem problem, String fixtureId, String machine, List<Violation> violations) {
        Fixture fixture = problem.fixturesById().get(fixtureId);
        String objection;
        if (fixture == null) {
            objection = "the problem has no such fixture.";
        } else if (!problem.machinesById().containsKey(machine)) {
            objection = "the problem has no such machine.";
        } else if (!fixture.machines().isEmpty() && !fixture.machines().contains(machine)) {
            objection = "it may be mounted only on " + Faults.listed(fixture.machines()) + ".";
        } else {
            return;
        }
        violations.add(Violation.ofPlan(
                Violation.Rule.MOUNT_NOT_ALLOWED,
                machine,
                fixtureId,
                "fixture " + Place.quoted(fixtureId) + " is on machine " + Place.quoted(machine) + ", but "
                        + objection));
    }
}
