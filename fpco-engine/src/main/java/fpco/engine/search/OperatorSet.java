package fpco.engine.search;

import fpco.api.SolverConfig;
import fpco.spi.CorrectionStrategy;
import fpco.spi.Crossover;
import fpco.spi.Initializer;
import fpco.spi.LocalSearch;
import fpco.spi.Mutation;
import fpco.spi.Neighbourhood;
import fpco.spi.NeighbourhoodSelector;
import fpco.spi.Operator;
import fpco.spi.Selection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One lane's operators: the preset's, with the user's in their places. */
final class OperatorSet {
    /** A preset's own operators; null where it has none. */
    record BuiltIn(
            Initializer initializer,
            Selection selection,
            Crossover crossover,
            Mutation mutation,
            @Nullable CorrectionStrategy correction,
            @Nullable LocalSearch localSearch,
            @Nullable NeighbourhoodSelector selector,
            List<Neighbourhood> neighbourhoods) {}

    final Counted<Initializer> initializer;
    final Counted<Selection> selection;
    final Counted<Crossover> crossover;
    final Counted<Mutation> mutation;
    final @Nullable Counted<CorrectionStrategy> correction;
    final @Nullable Counted<LocalSearch> localSearch;
    final @Nullable Counted<NeighbourhoodSelector> selector;
    final List<Counted<Neighbourhood>> neighbourhoods = new ArrayList<>();

    /** Every operator above, in the same order on every lane. */
    final List<Counted<?>> all = new ArrayList<>();

    OperatorSet(BuiltIn builtIn, SolverConfig config) {
        initializer = add("initializer", config.initializer(), builtIn.initializer());
        selection = add("selection", config.selection(), builtIn.selection());
        crossover = add("crossover", config.crossover(), builtIn.crossover());
        mutation = add("mutation", config.mutation(), builtIn.mutation());
        correction = addIfAny("correction", config.correction(), builtIn.correction());
        localSearch = addIfAny("local search", config.localSearch(), builtIn.localSearch());
        selector = addIfAny("neighbourhood selector", config.neighbourhoodSelector(), builtIn.selector());
        if (config.keepsBuiltInNeighbourhoods()) {
            for (Neighbourhood neighbourhood : builtIn.neighbourhoods()) {
                neighbourhoods.add(add("neighbourhood", Optional.empty(), neighbourhood));
            }
        }
        for (Neighbourhood neighbourhood : config.neighbourhoods()) {
            neighbourhoods.add(add("neighbourhood", Optional.of(neighbourhood), neighbourhood));
        }
    }

    private <T extends Operator> Counted<T> add(String role, Optional<T> users, T builtIn) {
        Counted<T> counted = new Counted<>(role, users.orElse(builtIn), users.isPresent());
        all.add(counted);
        return counted;
    }

    private <T extends Operator> @Nullable Counted<T> addIfAny(String role, Optional<T> users, @Nullable T builtIn) {
        T operator = users.isPresent() ? users.get() : builtIn;
        return operator == null ? null : add(role, users, operator);
    }

    boolean hasUsers() {
        for (Counted<?> operator : all) {
            if (operator.isUsers) {
                return true;
            }
        }
        return false;
    }

    List<String> neighbourhoodNames() {
        List<String> names = new ArrayList<>();
        for (Counted<Neighbourhood> neighbourhood : neighbourhoods) {
            names.add(neighbourhood.name);
        }
        return List.copyOf(names);
    }
}
