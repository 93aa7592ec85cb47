package fpco.io.json;

import fpco.internal.Quotation;
import fpco.internal.Suggestions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An object whose keys the format fixes. */
final class JsonFields {
    private final JsonValue object;
    private final Map<String, JsonValue> members;
    private final boolean nullIsAbsent;

    private JsonFields(JsonValue object, Map<String, JsonValue> members, boolean nullIsAbsent) {
        this.object = object;
        this.members = members;
        this.nullIsAbsent = nullIsAbsent;
    }

    /** Refuses any other key. A misspelt one is then read as the one meant, so that it causes no further fault. */
    static JsonFields strict(JsonValue object, List<String> keys) {
        Map<String, JsonValue> given = object.members();
        Map<String, JsonValue> members = new HashMap<>(given);
        for (Map.Entry<String, JsonValue> member : given.entrySet()) {
            String key = member.getKey();
            if (!keys.contains(key)) {
                String hint = Suggestions.didYouMean(key, keys);
                String remedy = hint.isEmpty() ? " Remove it, or use one of " + String.join(", ", keys) + "." : hint;
                member.getValue().refuse("unknown key " + Quotation.of(key) + "." + remedy);
                Suggestions.closest(key, keys).ifPresent(meant -> members.putIfAbsent(meant, member.getValue()));
            }
        }
        return new JsonFields(object, members, false);
    }

    /** Ignores any other key, and takes null for an optional value that is not there. */
    static JsonFields lenient(JsonValue object, Set<String> keys) {
        return new JsonFields(object, object.members(keys), true);
    }

    JsonValue optional(String key) {
        JsonValue value = members.get(key);
        return value == null || (nullIsAbsent && value.isNull()) ? object.absentChild() : value;
    }

    JsonValue required(String key) {
        JsonValue value = members.get(key);
        if (value != null) {
            return value;
        }
        if (object.isObject()) {
            object.report("the key \"" + key + "\" is missing. "
                    + object.keyLike(key)
                            .map(typo -> "Did you mean \"" + key + "\" by " + Quotation.of(typo) + "?")
                            .orElse("Add it."));
        }
        return object.absentChild();
    }
}
