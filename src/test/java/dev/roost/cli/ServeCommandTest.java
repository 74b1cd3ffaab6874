package dev.roost.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.model.BadInputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class ServeCommandTest {
    @TempDir
    Path data;

    @Test
    void namesABusyPortBeforeStartingAnything() throws IOException {
        try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertRefused("Port " + busy.getLocalPort() + " on 127.0.0.1 is in use", "--port=" + busy.getLocalPort());
        }
    }

    @Test
    void namesOtherBadOptions() {
        assertRefused("nowhere.osm.pbf: no such file", "--osm=nowhere.osm.pbf");
        assertRefused(data + ": a folder", "--osm=" + data);
        assertRefused("not 70000", "--port=70000");
    }

    @Test
    void offersAnAddressThatABrowserCanOpen() throws IOException {
        assertThat(ListenAddress.available("127.0.0.1", 0).port()).isPositive();
        assertThat(new ListenAddress(InetAddress.getByName("0.0.0.0"), 81).url())
                .hasToString("http://127.0.0.1:81/");
        assertThat(new ListenAddress(InetAddress.getByName("::1"), 81).url()).hasHost("[0:0:0:0:0:0:0:1]");
    }

    @Test
    void keepsDataWhereThePlatformDoes() {
        assertThat(DataFolder.byDefault(Map.of("HOME", "/h"), "Linux")).hasToString("/h/.local/share/roost");
        assertThat(DataFolder.byDefault(Map.of("HOME", "/h", "XDG_DATA_HOME", "/x"), "Linux"))
                .hasToString("/x/roost");
        assertThat(DataFolder.byDefault(Map.of("HOME", "/h"), "Mac OS X"))
                .hasToString("/h/Library/Application Support/Roost");
        assertThat(DataFolder.byDefault(Map.of("HOME", "/h", "ROOST_DATA", "/r"), "Linux"))
                .hasToString("/r");
    }

    private void assertRefused(String message, String option) {
        ServeCommand command = CommandLine.populateCommand(new ServeCommand(), option, "--data=" + data);
        assertThatThrownBy(command::call).isInstanceOf(BadInputException.class).hasMessageContaining(message);
        assertThat(data).isEmptyDirectory();
    }
}
