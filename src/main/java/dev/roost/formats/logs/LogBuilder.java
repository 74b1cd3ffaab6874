package dev.roost.formats.logs;

import dev.roost.execution.flown.Fix;
import dev.roost.execution.flown.FlightDetector;
import dev.roost.formats.FileLimits;
import dev.roost.formats.ReadingBudget;
import dev.roost.model.BadInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Gathers what a reader finds in a log, within the limits. */
final class LogBuilder {
    /** A fix with its position, and what is made of it in finding flights and visits. */
    private static final int BYTES_A_FIX = 250;

    private final ReadingBudget budget;
    private final List<FlightLog.Flight> flights = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final DoubleSummaryStatistics times = new DoubleSummaryStatistics();
    private final Envelope box = new Envelope();

    LogBuilder(ReadingBudget budget) {
        this.budget = budget;
    }

    /** Asks for the memory of one more position. */
    void reserve() {
        budget.spend(BYTES_A_FIX);
    }

    void count(Fix fix) {
        times.accept(fix.timeS());
        box.expandToInclude(fix.at().x(), fix.at().y());
    }

    FlightDetector detector(@Nullable Integer system) {
        return new FlightDetector(track -> {
            if (track.fixes().size() > 1) {
                FileLimits.FLIGHTS.require(flights.size() + 1L);
                flights.add(new FlightLog.Flight(system, track));
            }
        });
    }

    void note(String note) {
        notes.add(note);
    }

    FlightLog build(String name, String format) {
        if (box.isNull()) {
            throw new BadInputException("the log has no positions; the drone may have had no satellite fix");
        }
        if (flights.isEmpty()) {
            note("the drone never left the ground");
        }
        flights.sort(Comparator.comparingDouble(flight -> flight.track().launchS()));
        return new FlightLog(
                name,
                format,
                (int) times.getCount(),
                times.getMax() - times.getMin(),
                List.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()),
                List.copyOf(flights),
                List.copyOf(notes));
    }
}
