package dev.roost.cli.database;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A test's hands on one database. */
record Sql(Login login) {
    private static final String DEFINITIONS = """
            select concat_ws(' ', table_name, column_name, udt_name, is_nullable, column_default, collation_name)
                from information_schema.columns where table_schema = current_schema()
            union all select indexdef from pg_indexes where schemaname = current_schema()
            union all select pg_get_triggerdef(oid) || tgenabled::text from pg_trigger where not tgisinternal
            union all select conname || pg_get_constraintdef(oid) from pg_constraint where conrelid <> 0
            union all select pg_get_functiondef(oid) from pg_proc where proowner = current_user::regrole
            union all select sequencename from pg_sequences
            order by 1""";

    /** As ROOST_DATABASE_URL would name it. */
    String url() {
        return login.jdbcUrl() + (login.jdbcUrl().contains("?") ? "&" : "?") + "user=" + login.user() + "&password="
                + login.password();
    }

    /** A new database on the same server, with nothing in it but PostGIS. */
    Sql sibling(String name) throws SQLException {
        run("create database \"" + name + "\"");
        String url = login.jdbcUrl().replaceFirst("[^/]+$", name.replace(" ", "+"));
        return new Sql(new Login(url, login.user(), login.password()));
    }

    /** The first column of the result, if there is one. */
    List<String> run(String sql) throws SQLException {
        List<String> values = new ArrayList<>();
        try (Connection connection = login.connect();
                Statement statement = connection.createStatement()) {
            if (statement.execute(sql)) {
                ResultSet rows = statement.getResultSet();
                while (rows.next()) {
                    values.add(rows.getString(1));
                }
            }
        }
        return values;
    }

    /** A digest of every row of every table, and how everything is defined. */
    Map<String, List<String>> contents() throws SQLException {
        Map<String, List<String>> contents = new TreeMap<>(Map.of("definitions", run(DEFINITIONS)));
        contents.put("sequences", run("select concat_ws(' ', sequencename, last_value) from pg_sequences order by 1"));
        String rows = run("""
                select coalesce(string_agg(format('select %L || '' '' || md5(t::text) from %I t', tablename, tablename),
                    ' union all '), 'select 1 where false') || ' order by 1'
                from pg_tables where tableowner = current_user and schemaname = current_schema()""").get(0);
        for (String row : run(rows)) {
            contents.computeIfAbsent(row.split(" ")[0], table -> new ArrayList<>())
                    .add(row);
        }
        return contents;
    }
}
