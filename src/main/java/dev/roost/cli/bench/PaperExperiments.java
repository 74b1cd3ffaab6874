package dev.roost.cli.bench;

import dev.roost.cli.bench.Figure.Measure;
import dev.roost.execution.Strategy;
import dev.roost.formats.export.Csv;
import dev.roost.model.BadInputException;
import dev.roost.model.Plan;
import dev.roost.planner.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Section 5 of the paper. A run that several figures show is made once. */
public final class PaperExperiments {
    private record Run(Setting setting, Strategy strategy, int seed) {}

    private final List<Figure> figures;
    private final List<Strategy> strategies;
    private final int seeds;
    private final Set<Run> runs = new LinkedHashSet<>();

    private record Result(Map<Measure, Double> measures, double tookS) {
        double of(Measure measure) {
            return Objects.requireNonNull(measures.get(measure));
        }
    }

    private final Map<Run, Result> results = new ConcurrentHashMap<>();

    /** No figure numbers means all of them. The seeds count from 1. */
    public PaperExperiments(List<Integer> numbers, List<Strategy> strategies, int seeds) {
        if (!Figure.all().stream().map(Figure::number).toList().containsAll(numbers)) {
            throw new BadInputException("the figures are numbered 5 to 13, not " + numbers);
        }
        this.strategies = strategies.stream().distinct().sorted().toList();
        this.seeds = seeds;
        this.figures = Figure.all().stream()
                .filter(figure -> numbers.isEmpty() || numbers.contains(figure.number()))
                .filter(figure -> !shownIn(figure).isEmpty())
                .toList();
        if (figures.isEmpty()) {
            throw new BadInputException("truck-only appears only in figures 5, 6, 8 and 9");
        }
        for (Figure figure : figures) {
            for (int point : figure.sweep().points) {
                shownIn(figure).forEach(strategy -> runs.addAll(runsAt(figure, point, strategy)));
            }
        }
    }

    /** The paper's strategies run side by side; {@code roost} runs alone, since it uses every core for its budget. */
    public void run(Budget roostBudget, ProgressBar progress) {
        progress.start(runs.size());
        List<Run> shared =
                runs.stream().filter(run -> run.strategy() != Strategy.ROOST).toList();
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .forEach(core -> {
                    for (int i = next.getAndIncrement(); i < shared.size(); i = next.getAndIncrement()) {
                        fly(shared.get(i), roostBudget, progress);
                    }
                });
        runs.stream().filter(run -> run.strategy() == Strategy.ROOST).forEach(run -> fly(run, roostBudget, progress));
    }

    private void fly(Run run, Budget roostBudget, ProgressBar progress) {
        long startNanos = System.nanoTime();
        Plan plan = Checked.flown(
                run.setting().scenario(run.seed()), Checked.settings(run.strategy(), run.seed(), roostBudget));
        Map<Measure, Double> measures = new EnumMap<>(Measure.class);
        Arrays.stream(Measure.values()).forEach(measure -> measures.put(measure, measure.of.applyAsDouble(plan)));
        results.put(run, new Result(measures, (System.nanoTime() - startNanos) / 1e9));
        progress.step();
    }

    /** Writes every run, the means behind each figure, and the charts. */
    public void write(ResultFolder folder) {
        Csv everyRun = new Csv(List.of(
                "tasks", "sideKm", "drones", "strategy", "seed", "finishH", "truckKm", "flightKm", "computingS"));
        for (Run run : runs) {
            Setting setting = run.setting();
            List<Object> cells = new ArrayList<>(List.of(
                    setting.tasks(),
                    setting.sideKm(),
                    setting.drones(),
                    run.strategy().label(),
                    run.seed()));
            resultOf(run).measures().values().forEach(value -> cells.add(rounded(value)));
            cells.add(rounded(resultOf(run).tookS()));
            everyRun.row(cells.toArray());
        }
        folder.write("runs.csv", everyRun.bytes());

        Csv means =
                new Csv(List.of("figure", "varied", "value", "measure", "unit", "strategy", "mean", "least", "most"));
        for (Figure figure : figures) {
            List<LineChart.Line> lines = shownIn(figure).stream()
                    .map(strategy -> line(figure, strategy))
                    .toList();
            lines.forEach(line -> addMeans(means, figure, line));
            folder.write("figure-" + figure.number() + ".svg", new LineChart(figure, lines, seeds).svg());
        }
        folder.write("figures.csv", means.bytes());
    }

    private static void addMeans(Csv means, Figure figure, LineChart.Line line) {
        for (int i = 0; i < line.points().size(); i++) {
            DoubleSummaryStatistics point = line.points().get(i);
            means.row(
                    figure.number(),
                    figure.sweep().label,
                    figure.sweep().points.get(i),
                    figure.measure().label,
                    figure.measure().unit,
                    line.strategy().label(),
                    rounded(point.getAverage()),
                    rounded(point.getMin()),
                    rounded(point.getMax()));
        }
    }

    private LineChart.Line line(Figure figure, Strategy strategy) {
        return new LineChart.Line(
                strategy,
                figure.sweep().points.stream()
                        .map(point -> runsAt(figure, point, strategy).stream()
                                .mapToDouble(run -> resultOf(run).of(figure.measure()))
                                .summaryStatistics())
                        .toList());
    }

    private List<Strategy> shownIn(Figure figure) {
        return strategies.stream().filter(figure::shows).toList();
    }

    private List<Run> runsAt(Figure figure, int point, Strategy strategy) {
        return IntStream.rangeClosed(1, seeds)
                .mapToObj(seed -> new Run(figure.sweep().at(point), strategy, seed))
                .toList();
    }

    private Result resultOf(Run run) {
        return Objects.requireNonNull(results.get(run));
    }

    private static double rounded(double value) {
        return Math.rint(value * 1000) / 1000;
    }
}
