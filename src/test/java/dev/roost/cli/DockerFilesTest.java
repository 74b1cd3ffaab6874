package dev.roost.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;
import picocli.CommandLine;

/** Holds the Docker files against each other and against Roost. No container runs; ArchiveTest checks the layout. */
class DockerFilesTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    private static String image;
    private static String compose;
    private static JsonNode services;

    @BeforeAll
    static void read() throws IOException {
        String dockerfile = Files.readString(Path.of("docker/Dockerfile"));
        image = dockerfile.substring(dockerfile.lastIndexOf("\nFROM "));
        compose = Files.readString(Path.of("docker/compose.yaml"));
        services = JSON.valueToTree(new Yaml().load(compose)).get("services");
    }

    @Test
    void roostTakesEveryCommandThatTheyGiveIt() throws IOException {
        assertThat(serve(JSON.readTree(one("\nCMD (.+)", image))).matchedOptionValue("--host", ""))
                .isEqualTo("0.0.0.0");
        assertThat(serve(services.at("/worker/command")).hasMatchedOption("--worker"))
                .isTrue();
        List<String> documented = all(
                "docker compose (?:run --rm roost|exec roost roost) ([^#\n]+)",
                Files.readString(Path.of("docs/operations.md")));
        assertThat(documented).anyMatch(command -> command.startsWith("user add"));
        documented.forEach(
                command -> new CommandLine(Main.class).parseArgs(command.strip().split(" ")));
    }

    @Test
    void theyAgreeWithRoostOnThePort() throws IOException {
        Object port = serve(JSON.readTree(one("\nCMD (.+)", image)))
                .commandSpec()
                .findOption("--port")
                .getValue();
        assertThat(one("EXPOSE (.+)", image)).isEqualTo(port.toString());
        assertThat(one("(?s)HEALTHCHECK .*?(http://[^\"]+)", image))
                .isEqualTo("http://127.0.0.1:" + port + "/q/health/ready");
        assertThat(services.at("/roost/ports/0").asText()).isEqualTo("127.0.0.1:8080:" + port);
    }

    @Test
    void theySetOnlyVariablesThatTheManualHas() throws IOException {
        String manual = Files.readString(Path.of("docs/operations.md"));
        assertThat(all("(ROOST_\\w+)", image + compose))
                .contains("ROOST_DATA", "ROOST_DATABASE_URL")
                .allSatisfy(variable -> assertThat(manual).containsPattern(variable + "\\b"));
    }

    @Test
    void anOrdinaryUserOwnsTheVolumesAndHasTheTools() {
        assertThat(one("\nUSER (.+)", image)).isNotEqualTo("0").isEqualTo(one("useradd --uid (\\d+)", image));
        List<String> owned =
                List.of(one("install -d -o roost -g roost -m 700 (.+)", image).split(" "));
        assertThat(owned).contains(one("ROOST_DATA=(\\S+)", image));
        assertThat(services.at("/roost/volumes"))
                .isNotEmpty()
                .allSatisfy(volume -> assertThat(owned).contains(one(":(.+)", volume.asText())));
        assertThat(one("apt-get install (.+)", image)).contains(" curl ", "-jre-headless");
        assertThat(one("postgresql-client-(\\d+)", image))
                .isEqualTo(one(
                        "^postgis/postgis:(\\d+)-",
                        services.at("/database/image").asText()));
    }

    @Test
    void theDatabaseHasNoDefaultPasswordAndNoOpenPort() throws IOException {
        String password = services.at("/database/environment/POSTGRES_PASSWORD").asText();
        assertThat(password).matches("\\$\\{ROOST_DATABASE_PASSWORD:\\?[^}]+}");
        assertThat(services.at("/roost/environment/ROOST_DATABASE_URL").asText())
                .isEqualTo("postgres://roost:" + password + "@database/roost");
        assertThat(services.get("database").has("ports")).isFalse();
        assertThat(Files.readString(Path.of("docker", one("\\./(\\S+\\.sql):/docker-entrypoint-initdb.d/", compose))))
                .contains("create role roost login", "create database roost owner roost", "create extension postgis");
    }

    private static CommandLine.ParseResult serve(JsonNode words) {
        CommandLine.ParseResult command = new CommandLine(Main.class)
                .parseArgs(JSON.convertValue(words, String[].class))
                .subcommand();
        assertThat(command.commandSpec().name()).isEqualTo("serve");
        return command;
    }

    private static String one(String pattern, String text) {
        List<String> found = all(pattern, text);
        assertThat(found).as(pattern).hasSize(1);
        return found.get(0);
    }

    private static List<String> all(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
