package dev.roost.testing;

import static io.restassured.RestAssured.given;

import dev.roost.web.accounts.Accounts;
import dev.roost.web.accounts.Role;
import dev.roost.web.accounts.Tokens;
import io.quarkus.arc.Arc;
import io.quarkus.elytron.security.common.BcryptUtil;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import javax.sql.DataSource;

/** Accounts in the shared application. A test that makes any must {@link #disband} them, to leave it open. */
public final class Team {
    public static final String PASSWORD = "five swifts in the eaves";

    /** The password's hash at bcrypt's least cost, which saves the tests most of their time. */
    private static final String QUICK_HASH = BcryptUtil.bcryptHash(PASSWORD, 4);

    private Team() {}

    /** Adds ada, otto and vera, whose initials are their roles'. */
    public static void form() {
        Map.of("ada", Role.ADMINISTRATOR, "otto", Role.OPERATOR, "vera", Role.VIEWER)
                .forEach((name, role) -> sql("insert into account (name, role, password_hash) values ('%s', '%s', '%s')"
                        .formatted(name, role, QUICK_HASH)));
    }

    public static void disband() {
        sql("delete from account; delete from login_count");
    }

    public static Accounts accounts() {
        return new Accounts(pool()::getConnection);
    }

    public static Tokens tokens() {
        return new Tokens(pool()::getConnection);
    }

    public static Map<String, String> token(String name) {
        return bearer(tokens().add(accounts().named(name), "tests", null, null).secret());
    }

    public static Map<String, String> bearer(String secret) {
        return Map.of("Authorization", "Bearer " + secret);
    }

    /** The headers that a logged-in page sends. */
    public static Map<String, String> session(String name) {
        return session(logIn(Map.of(), name, PASSWORD));
    }

    public static Map<String, String> session(Response login) {
        login.then().statusCode(200);
        return Map.of(
                "Cookie",
                "roost_session=" + login.cookie("roost_session"),
                "Roost-CSRF-Token",
                login.path("csrfToken"));
    }

    public static Response logIn(Map<String, String> headers, String name, String password) {
        return json(headers, Map.of("name", name, "password", password)).post("/api/session");
    }

    public static RequestSpecification as(Map<String, String> headers) {
        return given().headers(headers).redirects().follow(false);
    }

    public static RequestSpecification json(Map<String, String> headers, Object body) {
        return as(headers).contentType("application/json; charset=UTF-8").body(body);
    }

    /** Returns the first value of the answer, or nothing. */
    public static String sql(String text) {
        try (Connection connection = pool().getConnection();
                Statement statement = connection.createStatement()) {
            ResultSet rows = statement.execute(text) ? statement.getResultSet() : null;
            return rows != null && rows.next() ? rows.getString(1) : "";
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private static DataSource pool() {
        return Arc.container().select(DataSource.class).get();
    }
}
