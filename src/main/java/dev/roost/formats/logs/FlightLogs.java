package dev.roost.formats.logs;

import dev.roost.formats.ReadingBudget;
import dev.roost.formats.Text;
import dev.roost.formats.gis.Archive;
import dev.roost.formats.gis.LooseXml;
import dev.roost.model.BadInputException;
import java.util.ArrayList;
import java.util.List;

/** Reads any flight log, telling its format by its content. */
public final class FlightLogs {
    static final String KINDS = "a MAVLink .tlog, a CSV log from DJI, Airdata or Litchi, or a GPX track";

    private FlightLogs() {}

    /** The file's log, or each of a zip's. A refusal names the file. */
    public static List<FlightLog> read(String name, byte[] content, ReadingBudget budget) {
        try {
            return Archive.isZip(content) ? unzipped(content, budget) : List.of(log(name, content, budget));
        } catch (BadInputException e) {
            throw e.at(name);
        }
    }

    private static List<FlightLog> unzipped(byte[] content, ReadingBudget budget) {
        Archive zip = Archive.of(content, budget);
        List<FlightLog> logs = new ArrayList<>();
        for (String name : zip.endingIn(".tlog", ".csv", ".gpx")) {
            try {
                logs.add(log(name, zip.bytes(name), budget));
            } catch (BadInputException e) {
                throw e.at(name);
            }
        }
        if (logs.isEmpty()) {
            throw new BadInputException("the zip has no .tlog, .csv or .gpx file");
        }
        return logs;
    }

    private static FlightLog log(String name, byte[] content, ReadingBudget budget) {
        LogBuilder log = new LogBuilder(budget);
        if (Tlog.isOne(content)) {
            Tlog.read(content, log);
            return log.build(name, "tlog");
        }
        ReadingBudget scratch = budget.scratch();
        String text = text(content, scratch);
        if (text.stripLeading().startsWith("<")) {
            GpxTracks.read(LooseXml.parse(text, scratch), log);
            return log.build(name, "gpx");
        }
        return log.build(name, CsvLog.read(text, log));
    }

    private static String text(byte[] content, ReadingBudget budget) {
        budget.requireRoom(5L * content.length);
        try {
            return Text.decode(content, Text.charsetOf(content, LooseXml.declaredEncoding(content)), budget);
        } catch (BadInputException e) {
            throw new BadInputException(
                    "this is not " + KINDS + "; export a DJI .txt or .DAT record as CSV, and for an autopilot's "
                            + ".bin or .ulg take the ground station's .tlog",
                    e);
        }
    }
}
