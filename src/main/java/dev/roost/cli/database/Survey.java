package dev.roost.cli.database;

import dev.roost.model.BadInputException;
import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What is in the PostgreSQL schema that Roost works in, other than extensions.
 *
 * @param statementsToEmpty drop all of it, and fail rather than take along what depends on it from another schema
 */
record Survey(
        int serverMajor,
        String schema,
        String quotedSchema,
        List<String> tables,
        List<String> migrations,
        String statementsToEmpty) {
    private static final Pattern NEW_TABLE = Pattern.compile("(?i)(?:\\btable(?: if not exists)?|rename to)\\s+(\\w+)");

    private static final String TABLES = """
            select relname from pg_class c
            where relkind in ('r', 'p') and relnamespace = quote_ident(current_schema())::regnamespace
                and not exists (select from pg_depend where (classid, objid, deptype) = (c.tableoid, c.oid, 'e'))
            order by 1""";

    private static final String MIGRATIONS =
            "select split_part(script, '/', -1) from " + Schema.HISTORY + " where type = 'SQL'";

    private static final String DROPS = """
            select coalesce(string_agg(statement, '' order by turn), '') from (
                select turn, format(E'drop %s if exists %s;\\n', kind, string_agg(o.identity, ', ')) as statement
                from pg_depend d
                cross join pg_identify_object(d.classid, d.objid, 0) o
                join unnest('{materialized view,view,table,sequence,aggregate,procedure,function,type}'::text[])
                    with ordinality kinds (kind, turn) on kind = o.type
                where d.refclassid = 'pg_namespace'::regclass
                    and d.refobjid = quote_ident(current_schema())::regnamespace
                    and not exists (
                        select from pg_depend e where (e.classid, e.objid, e.deptype) = (d.classid, d.objid, 'e'))
                group by turn, kind) drops""";

    static Survey of(Login login) {
        try (Connection connection = login.connect()) {
            String schema = connection.getSchema();
            if (schema == null) {
                throw new BadInputException("The PostgreSQL schema that ROOST_DATABASE_URL leads to does not exist.");
            }
            List<String> tables = values(connection, TABLES);
            return new Survey(
                    connection.getMetaData().getDatabaseMajorVersion(),
                    schema,
                    value(connection, "select quote_ident(current_schema())"),
                    tables,
                    tables.contains(Schema.HISTORY) ? values(connection, MIGRATIONS) : List.of(),
                    value(connection, DROPS));
        } catch (SQLException e) {
            throw unreadable(e);
        }
    }

    boolean isEmpty() {
        return statementsToEmpty.isEmpty();
    }

    boolean isRoosts() {
        return migrations.contains(Schema.FIRST_MIGRATION);
    }

    /** The tables that none of the applied migrations made. Of a newer Roost's database, there is no telling. */
    List<String> foreignTables() throws IOException {
        if (!isRoosts()) {
            return tables;
        }
        Set<String> made = new HashSet<>(Set.of(Schema.HISTORY));
        for (String migration : migrations) {
            Optional<String> sql = Schema.textOf(migration);
            if (sql.isEmpty()) {
                return List.of();
            }
            NEW_TABLE.matcher(sql.get()).results().forEach(match -> made.add(match.group(1)));
        }
        return tables.stream().filter(table -> !made.contains(table)).toList();
    }

    static String value(Connection connection, String query) throws SQLException {
        return values(connection, query).get(0);
    }

    private static List<String> values(Connection connection, String query) throws SQLException {
        List<String> values = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            while (rows.next()) {
                values.add(rows.getString(1));
            }
        }
        return values;
    }

    static BadInputException unreadable(SQLException e) {
        return new BadInputException("Cannot read the database: " + e.getMessage(), e);
    }
}
