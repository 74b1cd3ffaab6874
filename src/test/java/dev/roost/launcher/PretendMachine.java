package dev.roost.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A copy of the launcher on a machine with the basic Unix tools, whose package managers install stand-ins. */
final class PretendMachine {
    private static final String BASICS =
            "bash sh env sed grep sort tail find cksum mkdir rm mv cp ln ps sleep dirname readlink cat chmod nice";

    record Run(int status, String out, String err) {}

    final Path root;
    final Path project;
    final Map<String, String> environment = new HashMap<>();

    PretendMachine(Path folder) throws IOException {
        root = folder.toRealPath();
        project = root.resolve("my projects/roost");
        Files.createDirectories(project.resolve("scripts"));
        Files.createDirectories(project.resolve("src/main"));
        try (Stream<Path> scripts = Files.list(Path.of("scripts"))) {
            for (Path file : Stream.concat(Stream.of(Path.of("roost")), scripts).toList()) {
                Files.copy(file, project.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        Path bin = Files.createDirectories(root.resolve("bin"));
        for (String tool : BASICS.split(" ")) {
            Files.createSymbolicLink(bin.resolve(tool), real(tool));
        }
        Files.writeString(root.resolve("calls"), "");
        environment.putAll(Map.of(
                "PATH",
                bin.toString(),
                "ROOST_MACHINE_ROOT",
                root.toString(),
                "STAND_INS",
                Path.of("src/test/resources/launcher/stand-ins.sh")
                        .toAbsolutePath()
                        .toString(),
                "SYSTEM",
                "Linux",
                "USER_ID",
                "0",
                "PACKAGES",
                "openjdk-17-jdk-headless=17 postgresql-15-postgis-3=3.3 chromium=140 nodejs=18.19"));
        provide("uname", "id", "apt-get", "apt-cache");
    }

    /** Puts stand-ins on the PATH. */
    void provide(String... tools) throws IOException {
        for (String tool : tools) {
            Path file = Files.writeString(root.resolve("bin").resolve(tool), "#!/usr/bin/env bash\n. \"$STAND_INS\"\n");
            file.toFile().setExecutable(true);
        }
    }

    Run roost(String... arguments) throws IOException {
        return run(project.resolve("roost").toString(), arguments);
    }

    /** Runs the launcher at a terminal where a person types the answer. */
    Run roostAnswering(String answer) throws IOException {
        String script = real("script").toString();
        environment.put("ROOST", project.resolve("roost").toString());
        String terminal = System.getProperty("os.name").startsWith("Mac")
                ? " -q /dev/null \"$ROOST\""
                : " -qec '\"$ROOST\"' /dev/null";
        return run("/bin/sh", "-c", "(echo " + answer + "; sleep 1) | " + script + terminal);
    }

    Run run(String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, program);
        Path out = Files.createTempFile(root, "out", "");
        Path err = Files.createTempFile(root, "err", "");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(root.toFile())
                .redirectInput(new File("/dev/null"))
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        int status = builder.start().onExit().join().exitValue();
        return new Run(status, Files.readString(out), Files.readString(err));
    }

    /** What the package managers and Maven were asked to do, a line each. */
    List<String> calls() throws IOException {
        return Files.readAllLines(root.resolve("calls"));
    }

    private static Path real(String tool) {
        return Stream.of("/bin", "/usr/bin")
                .map(folder -> Path.of(folder, tool))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(tool + " is not installed"));
    }
}
