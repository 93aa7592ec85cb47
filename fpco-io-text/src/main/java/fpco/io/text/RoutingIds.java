package fpco.io.text;

import fpco.internal.Quotation;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * The ids of one kind, in the order of their first use. A table declares none, so a slip of the hand makes a new
 * machine or product. This warns of the slips that can be told from a real id.
 */
final class RoutingIds {
    private static final Pattern INSIGNIFICANT = Pattern.compile("[\\h\\v\\p{Cf}_-]|^0+(?=\\d)|[.,]0+$");

    private final Map<String, String> ids = new LinkedHashMap<>();
    private final Map<String, String> byLook = new HashMap<>();

    /** Gives the one copy of an id that all rows share, and warns of it if it is new and suspect. */
    String use(String id, Consumer<String> warnings) {
        String known = ids.putIfAbsent(id, id);
        if (known != null) {
            return known;
        }
        String alike =
                byLook.putIfAbsent(INSIGNIFICANT.matcher(id).replaceAll("").toLowerCase(Locale.ROOT), id);
        if (alike != null) {
            warnings.accept(Quotation.of(id) + " is taken as a new id. Did you mean " + Quotation.of(alike) + "?");
        } else if (id.indexOf('\n') >= 0) {
            warnings.accept(Quotation.of(id) + " is taken as one id, though it has several lines.");
        }
        return id;
    }

    Set<String> all() {
        return ids.keySet();
    }
}
