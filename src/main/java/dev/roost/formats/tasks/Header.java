package dev.roost.formats.tasks;

import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import java.util.List;
import java.util.Optional;

/**
 * A table's header row, which titles and notes may precede, and the columns chosen from it.
 *
 * @param readableRows how many of the first rows under it have a position in those columns
 */
record Header(int index, PositionColumns columns, int readableRows) {
    private static final int LATEST_ROW = 40;
    private static final int SAMPLED_ROWS = 100;

    static Optional<Header> find(List<Row> rows) {
        Header best = null;
        for (int index = 0; index < Math.min(rows.size(), LATEST_ROW); index++) {
            List<Row> sample = rows.subList(index + 1, Math.min(rows.size(), index + 1 + SAMPLED_ROWS));
            int width = rows.get(index).width();
            for (PositionColumns columns : PositionColumns.choices(rows.get(index))) {
                int readable = (int) sample.stream()
                        .filter(row -> row.width() <= width && hasPosition(row, columns))
                        .count();
                // A later choice must do clearly better, or one mistyped row would decide it.
                if (best == null || readable > 1.25 * best.readableRows) {
                    best = new Header(index, columns, readable);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private static boolean hasPosition(Row row, PositionColumns columns) {
        try {
            Position at = columns.read(row, NumberText.UNGROUPED);
            return !columns.namedAsDegrees() || SourceCrs.looksLikeDegrees(at);
        } catch (BadInputException e) {
            return false;
        }
    }
}
