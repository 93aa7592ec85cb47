package fpco.api;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which fixture is mounted on which machine's pallet station. */
public final class FixturePalletPlan {
    private final Map<String, String> mounts;

    private FixturePalletPlan(Map<String, String> mounts) {
        this.mounts = requireNonNull(mounts, "mounts");
    }

    /**
     * {@return a plan}
     *
     * @param machineByFixture the id of each mounted fixture's machine; copied, in its order
     */
    public static FixturePalletPlan of(Map<String, String> machineByFixture) {
        Map<String, String> mounts = new LinkedHashMap<>();
        for (Map.Entry<String, String> mount : machineByFixture.entrySet()) {
            mounts.put(requireNonNull(mount.getKey(), "fixture"), requireNonNull(mount.getValue(), "machine"));
        }
        return new FixturePalletPlan(Collections.unmodifiableMap(mounts));
    }

    /**
     * {@return the machine on which a fixture is mounted, if it is}
     *
     * @param fixture the fixture's id
     */
    public Optional<String> machineOf(String fixture) {
        return Optional.ofNullable(mounts.get(fixture));
    }

    /**
     * {@return the fixtures that are mounted on a machine}
     *
     * @param machine the machine's id
     */
    public List<String> fixturesOn(String machine) {
        List<String> fixtures = new ArrayList<>();
        for (Map.Entry<String, String> mount : mounts.entrySet()) {
            if (mount.getValue().equals(machine)) {
                fixtures.add(mount.getKey());
            }
        }
        return List.copyOf(fixtures);
    }

    /** {@return the machine of each mounted fixture, by id} */
    public Map<String, String> asMap() {
        return mounts;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FixturePalletPlan that && mounts.equals(that.mounts);
    }

    @Override
    public int hashCode() {
        return mounts.hashCode();
    }

    @Override
    public String toString() {
        return mounts.toString();
    }
}
