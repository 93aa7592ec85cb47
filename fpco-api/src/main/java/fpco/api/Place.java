package fpco.api;

import fpco.internal.Quotation;
import org.jspecify.annotations.Nullable;

/** Where something is in an input. It becomes text only when there is a fault to report. */
final class Place {
    static final Place PROBLEM = named("problem");

    private final @Nullable Place parent;
    private final String kind;
    private final @Nullable Object id;

    private Place(@Nullable Place parent, String kind, @Nullable Object id) {
        this.parent = parent;
        this.kind = kind;
        this.id = id;
    }

    static Place named(String name) {
        return new Place(null, name, null);
    }

    static Place of(String kind, String id) {
        return new Place(null, kind, id);
    }

    Place child(String childKind, @Nullable Object childId) {
        return new Place(this, childKind, childId);
    }

    static String quoted(String id) {
        return Quotation.of(id);
    }

    @Override
    public String toString() {
        String own = id == null ? kind : kind + " " + (id instanceof String text ? quoted(text) : id);
        return parent == null ? own : parent + ", " + own;
    }
}
