package dev.roost.web.accounts;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.roost.missions.requests.ConflictException;
import dev.roost.missions.requests.MissingException;
import dev.roost.model.BadInputException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** API tokens. */
public final class Tokens {
    /** Lets a scanner find one that has been left in a repository. */
    private static final String PREFIX = "roost_";

    private static final int LONGEST_NAME = 100;
    private static final int MOST_DAYS = 3650;
    private static final int MOST_TOKENS = 100;
    private static final String SELECT = "select t.*, a.name as owner, a.role as owner_role"
            + " from api_token t join account a on a.id = t.account_id ";

    private final Connector database;

    /** The only sight of a token's secret. */
    public record Issued(@JsonUnwrapped Token token, String secret) {
        @Override
        public String toString() {
            return token.toString();
        }
    }

    public Tokens(Connector database) {
        this.database = database;
    }

    /** Without a role it has its owner's present one, and without days it lasts until it is revoked. */
    public Issued add(Account owner, String name, @Nullable Role role, @Nullable Integer days) {
        Role granted = role == null ? owner.role() : role;
        check(owner, name, granted, days);
        String secret = PREFIX + Secrets.fresh();
        byte[] hash = Secrets.hash(secret);
        return Statements.run(database, sql -> {
            if (sql.finds("select from api_token where account_id = ? offset ?", owner.id(), MOST_TOKENS - 1)) {
                throw new ConflictException("an account has at most " + MOST_TOKENS + " tokens; revoke one first");
            }
            sql.update("""
                    insert into api_token (hash, account_id, name, role, expires_at)
                    select ?, id, ?, ?, now() + make_interval(days => ?::integer) from account where id = ?""", hash, name.strip(), granted.name(), days, owner.id());
            return sql.first(SELECT + "where t.hash = ?", Token::read, hash)
                    .map(token -> new Issued(token, secret))
                    .orElseThrow(() -> new MissingException("there is no account named " + owner.name()));
        });
    }

    /** One account's, or everybody's. */
    public List<Token> list(@Nullable Account owner) {
        return Statements.run(
                database,
                sql -> sql.list(
                        SELECT + "where a.id = coalesce(?::bigint, a.id) order by t.id", Token::read, id(owner)));
    }

    /** With an owner, only if it is theirs. */
    public void revoke(long id, @Nullable Account owner) {
        String delete = "delete from api_token where id = ? and account_id = coalesce(?::bigint, account_id)";
        if (Statements.run(database, sql -> sql.update(delete, id, id(owner))) == 0) {
            throw new MissingException("there is no token " + id);
        }
    }

    /** Notes the use, though only once a minute, so that reading stays reading. */
    public Optional<Grant> use(String secret) {
        return Statements.run(
                database,
                sql -> sql.first(
                        """
                with token as (select * from api_token where hash = ? and (expires_at is null or expires_at > now())),
                noted as (
                    update api_token set last_used_at = now()
                    where id = (select id from token)
                      and (last_used_at is null or last_used_at < now() - interval '1 minute'))
                select a.*, token.role as token_role from token join account a on a.id = token.account_id""",
                        row -> {
                            Account owner = Account.read(row);
                            return new Grant(
                                    owner,
                                    Role.valueOf(row.getString("token_role")).atMost(owner.role()));
                        },
                        Secrets.hash(secret)));
    }

    private static void check(Account owner, String name, Role role, @Nullable Integer days) {
        if (name.isBlank() || name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
            throw new BadInputException("a token's name has from 1 to " + LONGEST_NAME + " printable characters");
        }
        if (!owner.role().includes(role)) {
            throw new BadInputException(
                    owner.name() + " is " + owner.role().withArticle() + ", and a token cannot do more than its owner");
        }
        if (days != null && (days < 1 || days > MOST_DAYS)) {
            throw new BadInputException("a token lasts from 1 to " + MOST_DAYS + " days, not " + days);
        }
    }

    private static @Nullable Long id(@Nullable Account account) {
        return account == null ? null : account.id();
    }
}
