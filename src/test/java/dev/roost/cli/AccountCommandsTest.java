package dev.roost.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.cli.database.Database;
import dev.roost.web.accounts.Connector;
import dev.roost.web.accounts.Logins;
import dev.roost.web.accounts.Role;
import dev.roost.web.accounts.Tokens;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccountCommandsTest {
    private static final String PASSWORD = " spaces count, é too ";

    @TempDir
    Path temp;

    @Test
    void fromARefusedStartToATeam() {
        Database empty = Database.open(data(), null);
        assertThatThrownBy(() -> FirstAdministrator.require(empty, "listen on 0.0.0.0", data()))
                .hasMessageEndingWith("roost user add admin --role administrator --data '" + data() + "'");
        assertThat(roost("\uFEFF" + PASSWORD + "\r\n", "user", "add", "admin").err())
                .contains("as an administrator");

        try (Database ofAServer = Database.open(data(), null)) {
            FirstAdministrator.require(ofAServer, "listen on 0.0.0.0", data());
            Connector database = ofAServer.login()::connect;
            assertThat(new Logins(database).logIn("admin", PASSWORD, "here", null))
                    .isPresent();
            manageUsers(database);
            manageTokens(database);

            roost("", "user", "remove", "otto");
            assertThat(roost("", "user", "list").out()).contains("admin").doesNotContain("otto");
        }
    }

    @Test
    void onlyAServerThatOthersCanReachNeedsAnAdministrator() throws IOException {
        ListenAddress loopback = new ListenAddress(InetAddress.getLoopbackAddress(), 80);

        assertThat(FirstAdministrator.neededTo(loopback, Map.of("ROOST_PUBLIC_URL", "")))
                .isEmpty();
        assertThat(FirstAdministrator.neededTo(loopback, Map.of("ROOST_PUBLIC_URL", "https://roost.example.org")))
                .isPresent();
        assertThat(FirstAdministrator.neededTo(new ListenAddress(InetAddress.getByName("0.0.0.0"), 80), Map.of()))
                .contains("listen on 0.0.0.0");
    }

    private void manageUsers(Connector database) {
        assertThat(roost(PASSWORD, "user", "add", "Otto").err()).contains("otto as a viewer");
        roost("", "user", "role", "otto", "operator");
        roost("another password\n", "user", "password", "otto");
        assertThat(roost("", "user", "list").out()).containsPattern("otto +operator +password +never");
        assertThat(new Logins(database).logIn("otto", "another password", "here", null))
                .isPresent();

        assertRefused(roost("", "user", "add", "vera"), "no password came");
        assertRefused(roost("", "user", "role", "otto", "pilot"), "viewer, operator or administrator");
        assertRefused(roost("", "user", "remove", "admin"), "last administrator");
        assertRefused(roost("", "user", "password", "zed"), "no account named zed");
    }

    private void manageTokens(Connector database) {
        String secret = roost("", "token", "add", "otto", "Wall screen", "--role=viewer")
                .out()
                .strip();
        assertThat(new Tokens(database).use(secret).orElseThrow().role()).isEqualTo(Role.VIEWER);
        assertThat(roost("", "token", "list").out()).containsPattern("1 +otto +viewer +never +\\S+Z +Wall screen");

        roost("", "token", "revoke", "1");
        assertThat(new Tokens(database).use(secret)).isEmpty();
    }

    private static void assertRefused(Run run, String cause) {
        assertThat(run.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(run.err()).contains(cause).doesNotContain("Exception");
    }

    private Run roost(String input, String... args) {
        InputStream original = System.in;
        System.setIn(new ByteArrayInputStream(input.getBytes(UTF_8)));
        try {
            return Run.roost(Stream.concat(Stream.of(args), Stream.of("--data=" + data()))
                    .toArray());
        } finally {
            System.setIn(original);
        }
    }

    private Path data() {
        return temp.resolve("my data");
    }
}
