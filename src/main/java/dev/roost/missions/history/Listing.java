package dev.roost.missions.history;

import dev.roost.missions.filter.Cursor;
import dev.roost.missions.filter.MissionFilter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A search whose answer comes newest first, a page at a time. */
public interface Listing<T extends Listing.Row> {
    /** One of the things found. */
    interface Row {
        /** Longitude and latitude; null on a plane. */
        @Nullable
        List<Double> at();

        Cursor cursor();
    }

    /** Some rows, and the cursor for the rest unless these are the last. */
    record Page<T>(List<T> items, @Nullable String next) {}

    List<T> first(MissionFilter filter, @Nullable Cursor after, int count);

    default Page<T> page(MissionFilter filter, @Nullable Cursor after, int size) {
        List<T> found = first(filter, after, size + 1);
        return found.size() <= size
                ? new Page<>(found, null)
                : new Page<>(
                        found.subList(0, size), found.get(size - 1).cursor().text());
    }
}
