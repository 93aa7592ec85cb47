package fpco.io.json;

import fpco.api.Objective;
import fpco.api.Status;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How the files spell the API's constants. Spelt out, so that renaming a constant cannot change a format. */
final class Spellings {
    static final Map<String, ChronoUnit> TIME_UNITS = inOrder(List.of(
            Map.entry("milliseconds", ChronoUnit.MILLIS),
            Map.entry("seconds", ChronoUnit.SECONDS),
            Map.entry("minutes", ChronoUnit.MINUTES),
            Map.entry("hours", ChronoUnit.HOURS)));

    static final Map<String, Objective> OBJECTIVES =
            inOrder(List.of(Map.entry("makespan", Objective.MAKESPAN), Map.entry("tardiness", Objective.TARDINESS)));

    static final Map<String, Status> STATUSES =
            inOrder(List.of(Map.entry("OPTIMAL", Status.OPTIMAL), Map.entry("FEASIBLE", Status.FEASIBLE)));

    private Spellings() {}

    static <T> String of(T constant, Map<String, T> spellings) {
        for (Map.Entry<String, T> spelling : spellings.entrySet()) {
            if (spelling.getValue().equals(constant)) {
                return spelling.getKey();
            }
        }
        throw new IllegalArgumentException("A file cannot hold " + constant + ", only " + spellings.keySet() + ".");
    }

    private static <T> Map<String, T> inOrder(List<Map.Entry<String, T>> entries) {
        Map<String, T> map = new LinkedHashMap<>();
        for (Map.Entry<String, T> entry : entries) {
            map.put(entry.getKey(), entry.getValue());
        }
        return Collections.unmodifiableMap(map);
    }
}
