package dev.roost.missions;

import dev.roost.missions.store.MissionEntity;
import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.query.NativeQuery;
import org.jspecify.annotations.Nullable;

/** Lists missions, newest first, a page at a time. */
@ApplicationScoped
@Transactional
public class MissionSearch {
    /** Some missions, and the cursor for the rest unless these are the last. */
    public record Page(List<MissionSummary> items, @Nullable String next) {}

    public Page find(MissionFilter filter, @Nullable Cursor after, int limit) {
        List<Object> parameters = new ArrayList<>();
        String sql = "select * from mission where true" + conditions(filter, parameters);
        if (after != null) {
            sql += " and (created_at, id) < (?, ?)";
            parameters.addAll(List.of(after.createdAt(), after.id()));
        }
        NativeQuery<MissionEntity> query = Panache.getSession()
                .createNativeQuery(sql + " order by created_at desc, id desc", MissionEntity.class)
                .setMaxResults(limit + 1);
        for (int i = 0; i < parameters.size(); i++) {
            query.setParameter(i + 1, parameters.get(i));
        }
        List<MissionEntity> found = query.getResultList();
        List<MissionSummary> items =
                found.stream().limit(limit).map(MissionSummary::of).toList();
        if (found.size() <= limit) {
            return new Page(items, null);
        }
        MissionSummary last = items.get(limit - 1);
        return new Page(items, new Cursor(last.createdAt(), last.id()).text());
    }

    private static String conditions(MissionFilter filter, List<Object> parameters) {
        StringBuilder sql = new StringBuilder();
        for (String word : filter.words()) {
            // Unlike LIKE, strpos gives no character a meaning.
            sql.append(" and strpos(lower(concat_ws(' ', name, region)), lower(?)) > 0");
            parameters.add(word);
        }
        if (!filter.statuses().isEmpty()) {
            sql.append(" and status = any(?)");
            parameters.add(filter.statuses().stream().map(Enum::name).toArray(String[]::new));
        }
        if (filter.from() != null) {
            sql.append(" and created_at >= ?");
            parameters.add(filter.from());
        }
        if (filter.before() != null) {
            sql.append(" and created_at < ?");
            parameters.add(filter.before());
        }
        for (Area area : filter.areas()) {
            sql.append(" and id in (select id from (select id, base as at from mission) bases where ")
                    .append(area.condition())
                    .append(" union select mission_id from task where ")
                    .append(area.condition())
                    .append(')');
            parameters.addAll(area.parameters());
            parameters.addAll(area.parameters());
        }
        return sql.toString();
    }
}
