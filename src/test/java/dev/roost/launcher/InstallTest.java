package dev.roost.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.launcher.PretendMachine.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InstallTest {
    private PretendMachine machine;

    @BeforeEach
    void newMachine(@TempDir Path folder) throws IOException {
        machine = new PretendMachine(folder);
    }

    @Test
    void debianGetsWhatTheServerNeedsOnce() throws IOException {
        assertThat(machine.roost().status()).isZero();
        assertThat(machine.roost("serve").err()).isEmpty();
        assertThat(machine.calls()).hasSize(3).startsWith("apt-get update").endsWith("mvn package");
        assertThat(machine.calls().get(1))
                .endsWith(
                        "openjdk-17-jdk-headless maven postgresql-15 postgresql-15-postgis-3 postgresql-15-postgis-3-scripts");
    }

    @Test
    void fileCommandsHelpAndExternalDatabasesNeedNoPostgresql() throws IOException {
        assertThat(machine.roost("plan", "a.json").status()).isZero();
        assertThat(machine.roost("serve", "--help").status()).isZero();
        machine.environment.put("ROOST_DATABASE_URL", "postgres://localhost/roost");
        assertThat(machine.roost().status()).isZero();
        assertThat(machine.calls()).noneMatch(call -> call.matches(".*(postgres|chromium|node|gdal).*"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"user", "token", "backup", "restore"})
    void commandsOnThePrivateDatabaseGetPostgis(String command) throws IOException {
        assertThat(machine.roost(command, "x").status()).isZero();
        assertThat(machine.calls().get(1)).contains("postgresql-15-postgis-3");
    }

    @Test
    void anExternalDatabasesBackupNeedsOnlyTheClientPrograms() throws IOException {
        machine.environment.put("ROOST_DATABASE_URL", "postgres://localhost/roost");
        assertThat(machine.roost("user", "list").status()).isZero();
        assertThat(machine.calls()).noneMatch(call -> call.contains("postgres"));
        assertThat(machine.roost("backup", "x").status()).isZero();
        assertThat(machine.calls()).last().asString().endsWith("recommends postgresql-client");
    }

    @Test
    void thePackageNeedsNoCompilerAndNoMaven() throws IOException {
        Files.createFile(Files.createDirectory(machine.project.resolve("app")).resolve("quarkus-run.jar"));
        machine.environment.put("PACKAGES", "openjdk-17-jre-headless=17");
        machine.environment.put("ROOST_INSTALL", "no");
        assertThat(machine.roost().err())
                .contains("  - Java 17 or later", "PostGIS")
                .doesNotContain("aven");

        machine.environment.remove("ROOST_INSTALL");
        assertThat(machine.roost("plan").out().lines())
                .contains("-XX:+UseParallelGC")
                .endsWith(machine.project + "/app/quarkus-run.jar", "plan");
        assertThat(machine.calls()).last().asString().endsWith("recommends openjdk-17-jre-headless");
        assertThat(machine.roost("test").err()).contains("works on Roost's sources");
    }

    @Test
    void packageNamesFollowTheRelease() throws IOException {
        machine.environment.put("PACKAGES", "openjdk-21-jdk-headless=21 postgresql-17-postgis-3=3.5");
        assertThat(machine.roost().status()).isZero();
        assertThat(machine.calls().get(1)).contains("openjdk-21-jdk-headless", "postgresql-17-postgis-3");
    }

    @Test
    void anOldJdkDoesNotCount() throws IOException {
        machine.run("/bin/sh", "-c", "apt-get install openjdk-11-jdk-headless");
        machine.environment.put("JAVA_HOME", machine.root + "/usr/lib/jvm/openjdk-11-jdk-headless");
        assertThat(machine.roost("plan").status()).isZero();
        assertThat(machine.calls()).anyMatch(call -> call.contains("openjdk-17"));
    }

    @Test
    void ubuntuGetsChromiumAsASnapThroughSudoAndANewerMaven() throws IOException {
        machine.provide("sudo", "snap", "chromium-browser");
        machine.environment.put("USER_ID", "1000");
        machine.environment.put("MAVEN_VERSION", "3.6.3");
        machine.environment.put("PACKAGES", "openjdk-17-jdk-headless=17 postgresql-14-postgis-3=3.2 nodejs=12.22");
        assertThat(machine.roost("test", "-Dtest=One").status()).isZero();
        assertThat(machine.calls()).endsWith("sudo", "snap install chromium", "mvn unpack", "mvn test");
        assertThat(machine.calls()).anyMatch(call -> call.endsWith(" gdal-bin"));
    }

    @Test
    void macOsUsesHomebrew() throws IOException {
        machine.provide("brew");
        Files.createDirectories(machine.root.resolve("opt/homebrew"));
        machine.environment.put("SYSTEM", "Darwin");
        machine.environment.put("USER_ID", "501");
        assertThat(machine.roost("test").status()).isZero();
        assertThat(machine.calls())
                .containsExactly(
                        "brew install --cask google-chrome",
                        "brew install openjdk@21 maven postgresql@18 postgis gdal",
                        "mvn test");
    }

    @Test
    void withoutRootsRightsItPrintsTheCommands() throws IOException {
        machine.provide("sudo");
        machine.environment.put("USER_ID", "1000");
        machine.environment.put("SUDO_STATUS", "1");
        Run run = machine.roost("plan");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("sudo apt-get install -y --no-install-recommends openjdk-17-jdk-headless maven");
        assertThat(machine.calls()).isEmpty();
    }

    @Test
    void anotherSystemIsToldWhatItLacks() throws IOException {
        Files.delete(machine.root.resolve("bin/apt-get"));
        Run run = machine.roost();
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("JDK, version 17 or later", "Maven", "PostgreSQL 14 or later with PostGIS");
    }

    @Test
    void anInstallThatDoesNotHelpIsReported() throws IOException {
        machine.environment.put("PACKAGES", "openjdk-17-jdk-headless=17");
        Run run = machine.roost();
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).endsWith("then run this again:\n  - PostgreSQL 14 or later with PostGIS 3\n");
    }

    @Test
    void aPersonAtTheTerminalIsAskedFirst() throws IOException {
        assertThat(machine.roostAnswering("n").out()).contains("[Y/n]", "To install them yourself");
        assertThat(machine.calls()).isEmpty();
        machine.roostAnswering("y");
        assertThat(machine.calls()).endsWith("mvn package");
    }
}
