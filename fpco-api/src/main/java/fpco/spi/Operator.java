package fpco.spi;

/** What all operators share: a name. */
public interface Operator {

    /**
     * {@return the name in statistics and errors, and the one under which a jar offers the
     * operator} By default it is the class's simple name, or {@code custom} for a lambda or an
     * anonymous class.
     */
    default String name() {
        Class<?> type = getClass();
        return type.isSynthetic() || type.isAnonymousClass() ? "custom" : type.getSimpleName();
    }
}
