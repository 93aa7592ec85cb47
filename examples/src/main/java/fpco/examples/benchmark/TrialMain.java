package fpco.examples.benchmark;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import fpco.api.Problem;
import fpco.api.Schedule;
import fpco.api.SolveResult;
import fpco.api.Solver;
import fpco.api.SolverConfig;
import fpco.examples.results.CsvLog;
import fpco.examples.results.Figures;
import fpco.examples.results.Trace;
import fpco.io.json.ProblemJson;
import fpco.io.json.ScheduleJson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** The fresh JVM of one trial. Its arguments are a directory that holds the problem, and the trial's cells. */
public final class TrialMain {
    static final String PROBLEM = "problem.json";
    static final String SCHEDULE = "schedule.json";
    static final String MEASUREMENT = "measurement.csv";

    private record Answer(Measurement measurement, Optional<Schedule> schedule) {}

    private TrialMain() {}

    public static void main(String[] args) throws IOException {
        Path directory = Path.of(args[0]);
        Trial trial = Trial.parse(Arrays.asList(args).subList(1, args.length));
        Problem problem = ProblemJson.read(directory.resolve(PROBLEM));
        Answer answer =
                trial.side() == Trial.Side.FPCO ? solveWithFpco(problem, trial) : solveWithCpSat(problem, trial);
        if (answer.schedule().isPresent()) {
            ScheduleJson.write(problem, answer.schedule().get(), directory.resolve(SCHEDULE));
        }
        CsvLog.start(
                directory.resolve(MEASUREMENT),
                Measurement.COLUMNS,
                List.of(answer.measurement().cells()));
    }

    private static Answer solveWithFpco(Problem problem, Trial trial) {
        SolverConfig config = SolverConfig.builder()
                .timeLimit(trial.limit())
                .threads(trial.threads())
                .seed(trial.seed())
                .build();
        Solver solver = Solver.create();
        long began = System.nanoTime();
        SolveResult result = solver.solve(problem, config);
        double seconds = (System.nanoTime() - began) / 1e9;
        Measurement measurement = new Measurement(
                trial,
                result.status().name(),
                result.objective(),
                result.lowerBound(),
                seconds,
                result.statistics().moves(),
                Trace.overTime(result.statistics()));
        return new Answer(measurement, result.schedule());
    }

    /** Loading the native library and building the model are not on CP-SAT's clock. */
    private static Answer solveWithCpSat(Problem problem, Trial trial) {
        CpSatModel model = new CpSatModel(problem);
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setMaxTimeInSeconds(Figures.seconds(trial.limit()))
                .setNumWorkers(trial.threads())
                .setRandomSeed(Math.toIntExact(trial.seed()));
        List<Trace.Point> improvements = Collections.synchronizedList(new ArrayList<>());
        CpSolverStatus status = solver.solve(model.model(), new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                improvements.add(new Trace.Point(wallTime(), Math.round(objectiveValue())));
            }
        });
        boolean solved = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
        Optional<Schedule> schedule = solved ? Optional.of(model.scheduleOf(solver)) : Optional.empty();
        Measurement measurement = new Measurement(
                trial,
                status.name(),
                solved ? OptionalLong.of(schedule.orElseThrow().objective(problem)) : OptionalLong.empty(),
                Math.max(0, (long) Math.ceil(solver.bestObjectiveBound() - 1e-6)),
                solver.wallTime(),
                0,
                new Trace(improvements));
        return new Answer(measurement, schedule);
    }
}
