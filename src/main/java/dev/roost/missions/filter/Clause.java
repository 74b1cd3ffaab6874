package dev.roost.missions.filter;

import dev.roost.missions.store.Sql;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A piece of SQL with its parameters, so that queries can be put together without users' text entering them. */
public record Clause(String sql, List<Object> parameters) {
    public static final Clause TRUE = of("true");

    /** Each {@code ?} takes the next value. A value that is a clause is written in; the rest are bound. */
    public static Clause of(String template, Object... values) {
        String[] around = template.split("\\?", -1);
        if (around.length != values.length + 1) {
            throw new IllegalArgumentException(values.length + " values for " + template);
        }
        StringBuilder sql = new StringBuilder(around[0]);
        List<Object> parameters = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            Clause part = values[i] instanceof Clause clause ? clause : new Clause("?", List.of(values[i]));
            sql.append(part.sql).append(around[i + 1]);
            parameters.addAll(part.parameters);
        }
        return new Clause(sql.toString(), parameters);
    }

    /** A condition on a value, which holds if there is none. */
    public static Clause ifGiven(String template, @Nullable Object value) {
        return value == null ? TRUE : of(template, value);
    }

    public static Clause all(List<Clause> conditions) {
        return conditions.isEmpty() ? TRUE : joined(" and ", conditions);
    }

    public static Clause any(List<Clause> conditions) {
        return conditions.isEmpty() ? of("false") : joined(" or ", conditions);
    }

    private static Clause joined(String operator, List<Clause> conditions) {
        return of(
                conditions.stream().map(condition -> "(?)").collect(Collectors.joining(operator, "(", ")")),
                conditions.toArray());
    }

    /** Runs it as a query, planned for these very parameters: an area may hold one task or millions. */
    public <T> List<T> list(Sql.RowReader<T> reader) {
        Sql.list(
                "select set_config('plan_cache_mode', 'force_custom_plan', true), set_config('jit', 'off', true)",
                row -> row.getString(1));
        return Sql.list(
                sql,
                reader,
                parameters.stream()
                        .map(value -> value instanceof Instant time ? time.atOffset(ZoneOffset.UTC) : value)
                        .toArray());
    }
}
