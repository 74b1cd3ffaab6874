package dev.roost.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Public, since only what a program can see is listed, and the examples are nested here. */
public class SignaturesTest {
    @ParameterizedTest
    @MethodSource("dev.roost.launcher.ReleasesTest#releases")
    void everyReleasedSignatureStillResolves(String version) throws IOException {
        List<String> listing = Files.readAllLines(Signatures.FOLDER.resolve(version + ".txt"));

        assertThat(listing).contains("dev.roost.model.Scenario");
        assertThat(Signatures.breaks(listing))
                .as("Keep what %s released, as a deprecated forwarder if it is superseded", version)
                .isEmpty();
    }

    public static class Released implements Cloneable {
        public static final int MOST = 1;
        public int count;

        public Released(int count) {}

        public List<String> names(String... prefixes) {
            return List.of();
        }

        public void save() {}

        protected void check() {}
    }

    public static class Successor implements Cloneable {
        public static final int MOST = 1;
        public int count;

        public List<String> names(String... prefixes) {
            return List.of();
        }

        public void save() {}

        public void check() {}

        public void added() {}
    }

    public static class Forwarder extends Successor {
        public Forwarder(int count) {}
    }

    public static final class Broken {
        public final int count = 0;

        public Broken(long count) {}

        public List<Integer> names(String... prefixes) {
            return List.of();
        }

        public void save() throws IOException {}

        protected static void check() {}
    }

    public interface Hook {
        void run();

        default void stop() {}
    }

    public interface WiderHook extends Hook {
        default void pause() {}
    }

    public interface DemandingHook extends Hook {
        @Override
        void stop();

        void pause();
    }

    static class Hidden {}

    @Test
    void membersMayBeInheritedOpenedAndAdded() {
        assertThat(breaks(Released.class, Forwarder.class.getName())).isEmpty();
        assertThat(breaks(Hook.class, WiderHook.class.getName())).isEmpty();
    }

    @Test
    void eachKindOfBreakIsNamed() {
        assertThat(breaks(Released.class, Broken.class.getName()))
                .containsExactlyInAnyOrder(
                        "has made closed: class",
                        "has lost is Cloneable",
                        "has lost static int MOST",
                        "has made final: int count",
                        "has lost new(int)",
                        "has lost List<String> names(String...)",
                        "has lost void save()",
                        "has lost void check()");
        assertThat(breaks(Hook.class, DemandingHook.class.getName()))
                .containsExactlyInAnyOrder("has made abstract: void stop()", "has gained the abstract void pause()");
        assertThat(breaks(Released.class, Hidden.class.getName())).containsExactly("is no longer public");
        assertThat(breaks(Released.class, "dev.roost.Missing")).containsExactly("is gone");
    }

    /** As if the second class were a later version of the first. */
    private static List<String> breaks(Class<?> released, String later) {
        List<String> listing = new ArrayList<>(Signatures.listing(released));
        listing.set(0, later);
        return Signatures.breaks(listing).stream()
                .map(fault -> fault.substring(later.length() + 1))
                .toList();
    }
}
