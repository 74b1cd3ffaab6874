package dev.roost.missions.queries;

import dev.roost.missions.filter.Cursor;
import dev.roost.missions.filter.MissionFilter;
import dev.roost.missions.store.MissionEntity;
import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Lists missions' summaries, newest first, a page at a time. */
@ApplicationScoped
@Transactional
public class MissionSearch {
    /** Some missions, and the cursor for the rest unless these are the last. */
    public record Page(List<MissionSummary> items, @Nullable String next) {}

    public Page find(MissionFilter filter, @Nullable Cursor after, int limit) {
        List<Cursor> found = filter.missions(after, limit + 1)
                .list(row -> new Cursor(
                        row.getObject("dated_at", OffsetDateTime.class).toInstant(),
                        row.getObject("id", UUID.class),
                        ""));
        List<UUID> ids = found.stream().limit(limit).map(Cursor::mission).toList();
        List<MissionSummary> items = Panache.getSession().findMultiple(MissionEntity.class, ids).stream()
                .filter(Objects::nonNull)
                .map(MissionSummary::of)
                .toList();
        return new Page(items, found.size() > limit ? found.get(limit - 1).text() : null);
    }
}
