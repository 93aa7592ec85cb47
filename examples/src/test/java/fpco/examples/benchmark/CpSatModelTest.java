package fpco.examples.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import fpco.api.Problem;
import fpco.api.Schedule;
import fpco.api.ScheduleValidator;
import fpco.io.json.ProblemJson;
import fpco.testing.BruteForce;
import fpco.testing.Problems;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class CpSatModelTest {
    @Provide
    Arbitrary<Problem> modelled() {
        return Problems.tiny()
                .filter(problem -> CpSatModel.unmodelledRules(problem).isEmpty());
    }

    @Property(tries = 100)
    void theModelsOptimumIsValidAndEqualsBruteForce(@ForAll("modelled") Problem problem) {
        CpSatModel model = new CpSatModel(problem);
        CpSolver solver = new CpSolver();
        solver.getParameters().setNumWorkers(1);

        CpSolverStatus status = solver.solve(model.model());

        Optional<Schedule> optimum = BruteForce.solve(problem);
        assertThat(status).isEqualTo(optimum.isPresent() ? CpSolverStatus.OPTIMAL : CpSolverStatus.INFEASIBLE);
        optimum.ifPresent(expected -> {
            Schedule schedule = model.scheduleOf(solver);
            assertThat(ScheduleValidator.validate(problem, schedule)).isEmpty();
            assertThat(schedule.objective(problem)).isEqualTo(expected.objective(problem));
        });
    }

    @Test
    void whatIsNotModelledIsNamed() throws IOException {
        assertThat(CpSatModel.unmodelledRules(ProblemJson.read(Path.of("problems", "shop.json"))))
                .containsExactly("changeovers", "resumable windows", "previous operations", "progress");
    }
}
