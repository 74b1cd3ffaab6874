package dev.roost.web.accounts;

import java.sql.SQLException;
import java.time.Duration;
import java.util.List;

/**
 * The counts that one attempt at a password falls under. They take no notice of whether the name exists. An attempt is
 * counted before its password is looked at, so that attempts sent side by side gain nothing.
 */
final class LoginThrottle {
    private static final Duration WINDOW = Duration.ofMinutes(15);
    private static final int FOR_A_NAME_FROM_ONE_SOURCE = 5;
    private static final int FOR_A_NAME = 50;
    private static final int FROM_AN_ADDRESS = 30;
    private static final byte[] ANY_NAME = {};
    private static final String ANY_STRANGER = "";

    private final List<Count> counts;

    private record Count(byte[] nameHash, String source, int most) {}

    private LoginThrottle(Count... counts) {
        this.counts = List.of(counts);
    }

    static LoginThrottle ofStranger(String name, String address) {
        return new LoginThrottle(
                new Count(ANY_NAME, address, FROM_AN_ADDRESS),
                new Count(Secrets.hash(name), address, FOR_A_NAME_FROM_ONE_SOURCE),
                new Count(Secrets.hash(name), ANY_STRANGER, FOR_A_NAME));
    }

    /** A browser or session with a secret of its own shares no count with strangers, who so cannot lock it out. */
    static LoginThrottle ofHolder(String name, String secret) {
        return new LoginThrottle(
                new Count(Secrets.hash(name), Secrets.text(Secrets.hash(secret)), FOR_A_NAME_FROM_ONE_SOURCE));
    }

    static void forgive(Statements sql, String name) throws SQLException {
        sql.update("delete from login_count where name_hash = ?", Secrets.hash(name));
    }

    /** A refused attempt is rolled back, so it neither fills the other counts nor lengthens the wait. */
    void charge(Connector database) {
        Statements.run(database, sql -> {
            sql.deleteExpired("login_count");
            return true;
        });
        Statements.inTransaction(database, sql -> {
            for (Count count : counts) {
                long waitS = sql.first(
                                """
                        insert into login_count as c values (?, ?, 1, now() + make_interval(secs => ?))
                        on conflict (name_hash, source) do update set failures = c.failures + 1
                        returning case when failures > ?
                            then greatest(1, ceil(extract(epoch from expires_at - now()))) else 0 end""",
                                row -> row.getLong(1),
                                count.nameHash(),
                                count.source(),
                                WINDOW.toSeconds(),
                                count.most())
                        .orElseThrow();
                if (waitS > 0) {
                    throw new TooManyAttemptsException(Duration.ofSeconds(waitS));
                }
            }
            return true;
        });
    }

    /** The password was right. */
    void refund(Connector database) {
        Statements.run(database, sql -> {
            for (Count count : counts) {
                sql.update(
                        "update login_count set failures = failures - 1"
                                + " where name_hash = ? and source = ? and failures > 0",
                        count.nameHash(),
                        count.source());
            }
            return true;
        });
    }
}
