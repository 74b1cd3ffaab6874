package dev.roost.cli.bench;

import dev.roost.execution.Strategy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** A figure as SVG. Each line has its own marker and is named at its end, so none relies on colour. */
final class LineChart {
    private static final int WIDTH = 480;
    private static final int HEIGHT = 340;
    private static final int LEFT = 52;
    private static final int RIGHT = 376;
    private static final int TOP = 60;
    private static final int BOTTOM = 288;
    private static final int INSET = 12;
    private static final int LABEL_HEIGHT = 15;
    private static final int MOST_TICKS = 6;

    /** One strategy's results over the seeds, at each point of the sweep. */
    record Line(Strategy strategy, List<DoubleSummaryStatistics> points) {
        double last() {
            return points.get(points.size() - 1).getAverage();
        }
    }

    /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
    private record Pen(String colour, String marker) {
        static Pen of(Strategy strategy) {
            return switch (strategy) {
                case ROOST -> new Pen("#0072B2", "m-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0");
                case GAMPDA -> new Pen("#D55E00", "m-4-4h8v8h-8z");
                case SCAN -> new Pen("#CC79A7", "m0-5.5 5.5 9.5h-11z");
                case GP -> new Pen("#009E73", "m0-5.5 5.5 5.5-5.5 5.5-5.5-5.5z");
                case TRUCK_ONLY -> new Pen("#444444", "m0 5.5 5.5-9.5h-11z");
            };
        }
    }

    private final Figure figure;
    private final List<Line> lines;
    private final int seeds;
    private final double tick;
    private final int ticks;
    private final StringBuilder svg = new StringBuilder();

    LineChart(Figure figure, List<Line> lines, int seeds) {
        this.figure = figure;
        this.lines = lines;
        this.seeds = seeds;
        double highest = lines.stream()
                .flatMap(line -> line.points().stream())
                .mapToDouble(DoubleSummaryStatistics::getMax)
                .reduce(MOST_TICKS, Math::max);
        double decade = Math.pow(10, Math.floor(Math.log10(highest / MOST_TICKS)));
        tick = decade
                * DoubleStream.of(1, 2, 5)
                        .filter(step -> step * decade * MOST_TICKS >= highest)
                        .findFirst()
                        .orElse(10);
        ticks = (int) Math.ceil(highest / tick);
    }

    String svg() {
        String title = figure.measure().label + " (" + figure.measure().unit + ")";
        add("<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d'", WIDTH, HEIGHT);
        add("  role='img' font-family='system-ui, Helvetica, Arial, sans-serif' font-size='12' fill='#333'>");
        add("<title>%s against %s</title>", title, figure.sweep().label);
        add("<rect width='100%%' height='100%%' rx='6' fill='#fff'/>");
        add("<text x='14' y='24' font-size='15' font-weight='600' fill='#111'>%s</text>", title);
        add(
                "<text x='14' y='42' fill='#666'>As the paper’s Figure %d. %s</text>",
                figure.number(), seeds == 1 ? "One seed." : "Mean and range of " + seeds + " seeds.");
        drawAxes();
        lines.forEach(this::draw);
        nameLines();
        add("</svg>");
        return svg.toString();
    }

    private void drawAxes() {
        for (int i = 0; i <= ticks; i++) {
            add("<path d='M%d %.1fH%d' stroke='%s'/>", LEFT, y(i * tick), RIGHT, i == 0 ? "#888" : "#e6e6e6");
            add("<text x='%d' y='%.1f' text-anchor='end'>%,.0f</text>", LEFT - 6, y(i * tick) + 4, i * tick);
        }
        List<Integer> points = figure.sweep().points;
        for (int i = 0; i < points.size(); i++) {
            add("<text x='%.1f' y='%d' text-anchor='middle'>%,d</text>", x(i), BOTTOM + 18, points.get(i));
        }
        add(
                "<text x='%d' y='%d' text-anchor='middle'>%s</text>",
                (LEFT + RIGHT) / 2, BOTTOM + 39, figure.sweep().label);
    }

    private void draw(Line line) {
        Pen pen = Pen.of(line.strategy());
        List<String> means = new ArrayList<>();
        List<String> band = new ArrayList<>();
        for (int i = 0; i < line.points().size(); i++) {
            DoubleSummaryStatistics point = line.points().get(i);
            means.add(at(i, point.getAverage()));
            band.add(0, at(i, point.getMin()));
            band.add(at(i, point.getMax()));
        }
        add("<polygon points='%s' fill='%s' opacity='.15'/>", String.join(" ", band), pen.colour());
        add("<polyline points='%s' fill='none' stroke='%s' stroke-width='2'/>", String.join(" ", means), pen.colour());
        means.forEach(mean -> add("<path d='M%s%s' fill='%s' stroke='#fff'/>", mean, pen.marker(), pen.colour()));
    }

    /** From the lowest line up, each name is pushed clear of the one below. */
    private void nameLines() {
        double y = Double.POSITIVE_INFINITY;
        for (Line line :
                lines.stream().sorted(Comparator.comparingDouble(Line::last)).toList()) {
            Pen pen = Pen.of(line.strategy());
            y = Math.min(y(line.last()), y - LABEL_HEIGHT);
            add("<path d='M%d,%.1f%s' fill='%s'/>", RIGHT + 14, y, pen.marker(), pen.colour());
            add(
                    "<text x='%d' y='%.1f'>%s</text>",
                    RIGHT + 24, y + 4, line.strategy().label());
        }
    }

    private String at(int index, double value) {
        return String.format(Locale.ROOT, "%.1f,%.1f", x(index), y(value));
    }

    private double x(int index) {
        return LEFT
                + INSET
                + (RIGHT - LEFT - 2.0 * INSET) * index / (figure.sweep().points.size() - 1);
    }

    private double y(double value) {
        return BOTTOM - (BOTTOM - TOP) * value / (ticks * tick);
    }

    @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not on the class path.
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
