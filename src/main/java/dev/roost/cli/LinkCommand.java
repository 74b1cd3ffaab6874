package dev.roost.cli;

import dev.roost.cli.link.Link;
import dev.roost.cli.link.RunClient;
import dev.roost.formats.Text;
import dev.roost.model.BadInputException;
import java.io.PrintWriter;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code roost link}. */
@Command(
        name = "link",
        description =
                "Hear the MAVLink that a ground station forwards, and report to a field run. Sends nothing to any aircraft.")
final class LinkCommand implements Callable<Integer> {
    private static final Pattern LISTEN = Pattern.compile("(?:(.+):)?(\\d{1,5})");
    private static final int LAST_PORT = 65_535;
    private static final int LAST_SYSTEM = 255;

    @Spec
    private CommandSpec command;

    @Parameters(index = "0", paramLabel = "MISSION_URL", description = "The mission's address, as in the browser.")
    private String url;

    @Option(
            names = "--listen",
            paramLabel = "[HOST:]PORT",
            defaultValue = "14445",
            description = "The UDP port to hear, on 127.0.0.1 unless a host is given. Default: ${DEFAULT-VALUE}.")
    private String listen;

    @Option(
            names = "--drone",
            paramLabel = "SYSTEM=DRONE",
            split = ",",
            description = "Which drone a MAVLink system id is. By default N is drone N.")
    private Map<Integer, Integer> drones = new HashMap<>();

    @Option(
            names = "--token-file",
            paramLabel = "FILE",
            description = "A file with an operator's API token; - for standard input.")
    private @Nullable Path tokenFile;

    @Option(
            names = "--token",
            paramLabel = "TOKEN",
            description =
                    "The token itself, which other users of this machine can see. Prefer ROOST_TOKEN or --token-file.")
    private @Nullable String token;

    @Override
    public Integer call() throws InterruptedException {
        drones.forEach((system, drone) -> {
            if (system < 1 || system > LAST_SYSTEM || drone < 1 || Collections.frequency(drones.values(), drone) > 1) {
                throw new BadInputException("--drone " + system + "=" + drone
                        + ": system ids run from 1 to 255, and each needs a drone of its own, counted from 1");
            }
        });
        RunClient server = new RunClient(url, token());
        PrintWriter notes = command.commandLine().getErr();
        try (DatagramSocket socket = socket()) {
            new Link(socket, drones, server, notes::println).run();
        }
        return Main.DONE;
    }

    private @Nullable String token() {
        String given = tokenFile != null
                ? InputFile.read(tokenFile, Text::decode)
                : token != null ? token : System.getenv("ROOST_TOKEN");
        return given == null || given.isBlank() ? null : given.strip();
    }

    private DatagramSocket socket() {
        Matcher address = LISTEN.matcher(listen);
        if (!address.matches() || Integer.parseInt(address.group(2)) > LAST_PORT) {
            throw new BadInputException("--listen takes a port up to 65535, or HOST:PORT, not \"" + listen + "\"");
        }
        try {
            return new DatagramSocket(new InetSocketAddress(
                    Objects.requireNonNullElse(address.group(1), "127.0.0.1"), Integer.parseInt(address.group(2))));
        } catch (SocketException e) {
            throw new BadInputException(
                    "cannot listen on " + listen + " (" + e.getMessage() + "); give an address of this machine, "
                            + "and a port that the ground station forwards to and does not itself listen on",
                    e);
        }
    }
}
