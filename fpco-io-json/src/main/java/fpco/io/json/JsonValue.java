package fpco.io.json;

import com.fasterxml.jackson.core.JsonToken;
import fpco.internal.Quotation;
import fpco.internal.Suggestions;
import fpco.internal.WholeNumber;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A value that knows its place in the document. Asked for a type that it does not have, it records a fault and gives
 * nothing, so that reading goes on and finds the other faults. An absent value gives nothing and records nothing.
 */
final class JsonValue {
    /** The key or index under which a value stands in its parent, and where that is in the text. */
    record Place(@Nullable JsonValue parent, @Nullable String key, int index, int line, int column) {}

    private final JsonFaults faults;
    private final Place place;
    private final JsonToken type;
    private final String text;
    private final List<JsonValue> children = new ArrayList<>();
    private boolean refused;
    private boolean duplicated;

    JsonValue(JsonFaults faults, Place place, JsonToken type, String text) {
        this.faults = faults;
        this.place = place;
        this.type = type;
        this.text = text;
    }

    void add(JsonValue child) {
        children.add(child);
    }

    /** What stands for a key that this object lacks. */
    JsonValue absentChild() {
        return new JsonValue(faults, place, JsonToken.NOT_AVAILABLE, "");
    }

    boolean isAbsent() {
        return type == JsonToken.NOT_AVAILABLE;
    }

    boolean isNull() {
        return type == JsonToken.VALUE_NULL;
    }

    boolean isObject() {
        return type == JsonToken.START_OBJECT;
    }

    boolean isArray() {
        return type == JsonToken.START_ARRAY;
    }

    /** Whether this is a list, and the only value that its key has. */
    boolean isSoleArray() {
        return isArray() && !duplicated;
    }

    /** Records a fault, unless this value has one already: a second would only follow from the first. */
    void refuse(String message) {
        if (!refused && !isAbsent()) {
            report(message);
        }
        refused = true;
    }

    /** Records one of several faults that an object can have independently. */
    void report(String message) {
        faults.add(place.line(), place.column(), path(), message);
    }

    Optional<String> string() {
        if (type == JsonToken.VALUE_STRING) {
            return Optional.of(text);
        }
        refuseType("text in quotes", type.isNumeric() ? " Write " + Quotation.of(text) + "." : "");
        // An id that only lacks its quotes still declares what the rest of the file refers to.
        return type.isNumeric() ? Optional.of(text) : Optional.empty();
    }

    <T> Optional<T> oneOf(Map<String, T> choices) {
        Optional<T> choice = string().map(choices::get);
        if (choice.isEmpty() && type == JsonToken.VALUE_STRING) {
            refuse("unknown value " + Quotation.of(text) + "." + Suggestions.didYouMean(text, choices.keySet())
                    + " The choices are " + String.join(", ", choices.keySet()) + ".");
        }
        return choice;
    }

    OptionalLong number(WholeNumber.Kind kind) {
        if (!type.isNumeric()) {
            boolean quotedNumber = type == JsonToken.VALUE_STRING && text.matches("-?[0-9]+");
            refuseType("a whole number", quotedNumber ? " Remove the quotes." : "");
            return OptionalLong.empty();
        }
        try {
            return OptionalLong.of(WholeNumber.parse(text, kind));
        } catch (WholeNumber.Refusal refusal) {
            refuse(refusal.reason());
            return OptionalLong.empty();
        }
    }

    OptionalLong time() {
        return number(WholeNumber.Kind.TIME);
    }

    Optional<Integer> count() {
        OptionalLong count = number(WholeNumber.Kind.COUNT);
        return count.isPresent() ? Optional.of((int) count.getAsLong()) : Optional.empty();
    }

    boolean isTrue() {
        if (!type.isBoolean()) {
            refuseType("true or false", "");
        }
        return type == JsonToken.VALUE_TRUE;
    }

    void requireArray() {
        if (!isArray()) {
            refuseType("a list in [ ]", "");
        }
    }

    List<JsonValue> elements() {
        requireArray();
        return isArray() ? children : List.of();
    }

    /** The members of an object whose keys are ids. */
    Map<String, JsonValue> members() {
        return members(null);
    }

    /** The members of an object, or only those with the wanted keys. Of a key that is given twice, the first counts. */
    Map<String, JsonValue> members(@Nullable Set<String> wanted) {
        if (!isObject()) {
            refuseType("an object in { }", "");
            return Map.of();
        }
        Map<String, JsonValue> members = new LinkedHashMap<>();
        for (JsonValue child : children) {
            String key = child.key();
            if (wanted != null && !wanted.contains(key)) {
                continue;
            }
            JsonValue first = members.putIfAbsent(key, child);
            if (first != null) {
                child.refuse("duplicate key " + Quotation.of(key) + ", first given at line " + first.place.line()
                        + ", column " + first.place.column() + ". Keep one of them.");
                first.duplicated = true;
            }
        }
        return members;
    }

    /** A key of this object that may be a misspelling of the given one. */
    Optional<String> keyLike(String key) {
        return Suggestions.closest(key, children.stream().map(JsonValue::key).toList());
    }

    private String key() {
        return Objects.requireNonNull(place.key(), "only the members of an object have keys");
    }

    /** The way from the root to here, such as {@code products[0].operations[2].machines.M1}. */
    String path() {
        JsonValue parent = place.parent();
        if (parent == null) {
            return "";
        }
        String above = parent.path();
        String key = place.key();
        if (key == null) {
            return above + "[" + place.index() + "]";
        }
        if (!key.matches("[\\w-]{1,40}")) {
            return above + "[" + Quotation.of(key) + "]";
        }
        return above.isEmpty() ? key : above + "." + key;
    }

    private void refuseType(String expected, String remedy) {
        if (isAbsent()) {
            return;
        }
        String found = switch (type) {
            case START_OBJECT -> "an object";
            case START_ARRAY -> "a list";
            case VALUE_STRING -> "the text " + Quotation.of(text);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> "a number";
            default -> text;
        };
        refuse("expected " + expected + ", but found " + found + "."
                + (isNull() ? " Give a value, or leave an optional key out." : remedy));
    }
}
