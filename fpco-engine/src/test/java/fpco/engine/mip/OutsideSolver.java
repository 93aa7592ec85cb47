package fpco.engine.mip;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.Loader;
import com.google.ortools.modelbuilder.LinearExpr;
import com.google.ortools.modelbuilder.LinearExprBuilder;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;

/** Solves our files with SCIP, through OR-Tools. No code of ours reads them. */
enum OutsideSolver {
    /** OR-Tools reads only an LP dialect of its own, so ojAlgo reads this format for it. */
    LP {
        @Override
        ModelBuilder read(MipModel mip) throws IOException {
            StringWriter text = new StringWriter();
            mip.writeLp(text);
            ExpressionsBasedModel parsed = ExpressionsBasedModel.parse(
                    new ByteArrayInputStream(text.toString().getBytes(UTF_8)), ExpressionsBasedModel.FileFormat.LP);
            ModelBuilder model = new ModelBuilder();
            parsed.getVariables()
                    .forEach(variable -> model.newVar(
                            variable.getLowerLimit(false, -INFINITY),
                            variable.getUpperLimit(false, INFINITY),
                            variable.isInteger(),
                            variable.getName()));
            parsed.constraints()
                    .forEach(row -> model.addLinearConstraint(
                            sum(row, model), row.getLowerLimit(false, -INFINITY), row.getUpperLimit(false, INFINITY)));
            model.minimize(sum(parsed.objective(), model));
            return model;
        }
    },
    MPS {
        @Override
        ModelBuilder read(MipModel mip) throws IOException {
            StringWriter text = new StringWriter();
            mip.writeMps(text);
            ModelBuilder model = new ModelBuilder();
            assertThat(model.importFromMpsString(text.toString())).isTrue();
            return model;
        }
    };

    private static final double INFINITY = Double.POSITIVE_INFINITY;

    record Optimum(long objective, Map<String, Double> values) {}

    abstract ModelBuilder read(MipModel mip) throws IOException;

    /** Empty if the model is infeasible. */
    Optional<Optimum> solve(MipModel mip) throws IOException {
        Loader.loadNativeLibraries();
        ModelBuilder model = read(mip);
        ModelSolver solver = new ModelSolver("scip");
        solver.setSolverSpecificParameters("separating/maxroundsroot = 0\nseparating/maxrounds = 0");
        SolveStatus status = solver.solve(model);
        if (status == SolveStatus.INFEASIBLE) {
            return Optional.empty();
        }
        assertThat(status).isEqualTo(SolveStatus.OPTIMAL);
        Map<String, Double> values = new HashMap<>();
        for (int column = 0; column < model.numVariables(); column++) {
            values.put(model.varFromIndex(column).getName(), solver.getValue(model.varFromIndex(column)));
        }
        return Optional.of(new Optimum(Math.round(solver.getObjectiveValue()), values));
    }

    private static LinearExprBuilder sum(Expression expression, ModelBuilder model) {
        LinearExprBuilder sum = LinearExpr.newBuilder();
        expression
                .getLinearEntrySet()
                .forEach(term -> sum.addTerm(
                        model.varFromIndex(term.getKey().index), term.getValue().doubleValue()));
        return sum;
    }
}
