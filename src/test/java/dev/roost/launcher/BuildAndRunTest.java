package dev.roost.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.launcher.PretendMachine.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildAndRunTest {
    private PretendMachine machine;
    private Path source;

    @BeforeEach
    void newMachine(@TempDir Path folder) throws IOException {
        machine = new PretendMachine(folder);
        source = Files.writeString(machine.project.resolve("src/main/A.java"), "one");
    }

    @Test
    void becomesJavaInTheCallersFolderThroughALink() throws IOException {
        Path link = Files.createSymbolicLink(machine.root.resolve("bin/roost"), Path.of("../my projects/roost/roost"));
        machine.environment.put("JAVA_STATUS", "1");
        Run run = machine.run(link.toString(), "check", "my file.json", "*");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out().lines())
                .startsWith(
                        "in " + machine.root,
                        "child of " + ProcessHandle.current().pid())
                .endsWith("check", "my file.json", "*");
        assertThat(run.out()).doesNotContain("chatter");
        assertThat(run.err()).contains("Maven's chatter", "Installer's chatter");
    }

    @Test
    void buildsOnlyWhenASourceIsEditedOrDeleted() throws IOException {
        assertThat(buildsAfterRunning()).isEqualTo(1);
        Files.setLastModifiedTime(source, FileTime.fromMillis(0));
        assertThat(buildsAfterRunning()).isEqualTo(1);
        Files.writeString(source, "two");
        assertThat(buildsAfterRunning()).isEqualTo(2);
        Files.delete(source);
        assertThat(buildsAfterRunning()).isEqualTo(3);
    }

    @Test
    void aFailedBuildIsNeverRun() throws IOException {
        machine.environment.put("MAVEN_STATUS", "1");
        Run run = machine.roost("plan");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        machine.environment.remove("MAVEN_STATUS");
        assertThat(buildsAfterRunning()).isEqualTo(2);
    }

    @Test
    void twoLaunchersShareOneBuildAfterAKilledOnesLock() throws IOException {
        buildsAfterRunning();
        Files.createSymbolicLink(machine.project.resolve("target/launcher/lock"), Path.of("99999999"));
        Files.writeString(source, "two");
        assertThat(buildsAfterRunning()).isEqualTo(2);

        Files.writeString(source, "three");
        machine.environment.put("BUILD_S", "1");
        Run both = machine.run("/bin/sh", "-c", "\"$0\" plan & \"$0\" plan; wait", machine.project + "/roost");
        assertThat(both.out().lines().filter("plan"::equals)).hasSize(2);
        assertThat(buildsAfterRunning()).isEqualTo(3);
    }

    @Test
    void oldBuildsGoUnlessAServerRunsFromThem() throws IOException {
        Path used = Files.createDirectories(machine.project.resolve("target/launcher/app-11-11"));
        Path unused = Files.createDirectories(machine.project.resolve("target/launcher/app-22-22"));
        Files.setLastModifiedTime(used, FileTime.fromMillis(0));
        Files.setLastModifiedTime(unused, FileTime.fromMillis(0));
        Process server = new ProcessBuilder("/bin/sh", "-c", "read line", used + "/quarkus-run.jar").start();
        try {
            buildsAfterRunning();
        } finally {
            server.destroy();
        }
        assertThat(used).exists();
        assertThat(unused).doesNotExist();
    }

    @Test
    void failingTestsAndLintersFailTheCommand() throws IOException {
        assertThat(machine.roost("lint", "checkstyle", "shellcheck").status()).isZero();
        machine.environment.put("MAVEN_STATUS", "1");
        assertThat(machine.roost("test").status()).isEqualTo(1);
        Run lint = machine.roost("lint", "spotless", "checkstyle", "errorprone", "shellcheck");
        assertThat(lint.status()).isEqualTo(1);
        assertThat(lint.err()).contains("== shellcheck", "Lint failed: spotless checkstyle errorprone.");
    }

    @Test
    void passingTestsPrintOnlyProgressAndTotals() throws IOException {
        machine.environment.put("TESTS_SAY", """
                [INFO] Tests run: 2, Failures: 0 -- in ATest
                a server's log
                [WARNING] Tests run: 1, Skipped: 1 -- in BTest
                [WARNING] Tests run: 3, Skipped: 1""");
        Run run = machine.roost("test");
        assertThat(run.status()).isZero();
        assertThat(run.out().lines()).containsExactly("..", "Java: Tests run: 3, Skipped: 1");
        assertThat(machine.project.resolve("target/test.log")).content().contains("chatter", "a server's log");
        assertThat(machine.roost("test", "-Dtest=LoadBenchmark").out()).contains("a server's log");
    }

    @Test
    void aFailingTestIsShownWithItsTraceAndTheLogsPlace() throws IOException {
        machine.environment.put("MAVEN_STATUS", "1");
        machine.environment.put("TESTS_SAY", """
                [ERROR] ATest.adds <<< FAILURE!
                expected: 2
                  at ATest.adds(ATest.java:9)
                [INFO] Running BTest
                a server's log""");
        Run run = machine.roost("test");
        assertThat(run.out().lines())
                .containsExactly("[ERROR] ATest.adds <<< FAILURE!", "expected: 2", "  at ATest.adds(ATest.java:9)");
        assertThat(run.err()).contains("Tests failed. The whole output is in " + machine.project + "/target/test.log");
    }

    @Test
    void aFailureAmongThePlainTestsFailsTheRun() throws IOException {
        machine.environment.put("PLAIN_TESTS_SAY", "[ERROR] PlainTest.adds <<< FAILURE!");
        Run run = machine.roost("test");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("PlainTest.adds");
    }

    @Test
    void theQuickTestsNeedNoDatabaseOrBrowser() throws IOException {
        assertThat(machine.roost("test", "quick").status()).isZero();
        assertThat(machine.calls())
                .endsWith("mvn test", "without slow")
                .noneMatch(call -> call.contains("postgis") || call.contains("chromium"));
    }

    @Test
    void aWarningFromErrorProneFailsLint() throws IOException {
        assertThat(machine.roost("lint", "errorprone").status()).isZero();
        machine.environment.put("COMPILER_SAYS", "[WARNING] A.java:[3,9] [UnusedVariable] never read");
        Run lint = machine.roost("lint", "errorprone");
        assertThat(lint.status()).isEqualTo(1);
        assertThat(lint.out()).contains("UnusedVariable");
    }

    private long buildsAfterRunning() throws IOException {
        assertThat(machine.roost("plan").status()).isZero();
        return machine.calls().stream().filter("mvn package"::equals).count();
    }
}
