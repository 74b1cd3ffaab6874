package dev.roost.cli.database;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;

/** The processes that serve a cluster, whether this Roost started them or one that was killed. */
final class Server {
    private static final String PID_FILE = "postmaster.pid";
    private static final int PORT_LINE = 4;
    private static final int PORT_ATTEMPTS = 3;
    private static final Duration POLL = Duration.ofMillis(50);
    private static final int POLLS_FOR_EXIT = 200;

    private final Cluster cluster;
    private final Path pidFile;

    /*
     * Every process of the server shows this in its command line. The pid file alone cannot be trusted: after a reboot
     * its number may be a stranger's, and in a copy of the folder it names the original's server.
     */
    private final String mark;

    private int lastPort;

    Server(Cluster cluster) throws IOException {
        this.cluster = cluster;
        pidFile = cluster.folder().resolve(PID_FILE);
        Object inode = Files.readAttributes(cluster.folder(), BasicFileAttributes.class)
                .fileKey();
        mark = "roost-" + UUID.nameUUIDFromBytes(String.valueOf(inode).getBytes(StandardCharsets.UTF_8));
    }

    /** Starts the server and returns its port. pg_ctl gives it a session of its own, out of reach of Ctrl-C. */
    int start() throws IOException {
        for (int attempt = 1; ; attempt++) {
            int port = freePort();
            try {
                startOn(port);
                return port;
            } catch (IOException e) {
                boolean portWasTaken = String.valueOf(e.getMessage()).contains("could not bind");
                if (!portWasTaken || attempt == PORT_ATTEMPTS) {
                    throw e;
                }
            }
        }
    }

    /** Starts a server that has died again, on the port that its clients know. */
    void revive() throws IOException {
        stop();
        startOn(lastPort);
    }

    boolean isRunning() throws IOException {
        return postmaster(pidLines()).filter(this::isOurs).isPresent();
    }

    private void startOn(int port) throws IOException {
        cluster.run("pg_ctl", "start", "--silent", "--timeout=600", "-o", "--cluster_name=" + mark + " -p " + port);
        lastPort = port;
    }

    /** The port that the cluster's pid file names, once it names one. */
    static OptionalInt portOf(Path cluster) throws IOException {
        return Files.readAllLines(cluster.resolve(PID_FILE), StandardCharsets.ISO_8859_1).stream()
                .skip(PORT_LINE - 1)
                .limit(1)
                .filter(line -> line.matches("\\d{1,5}"))
                .mapToInt(Integer::parseInt)
                .findFirst();
    }

    /** Ends whatever serves the cluster, cleanly where it can, and clears the pid file. */
    void stop() throws IOException {
        List<String> pidLines = pidLines();
        Optional<ProcessHandle> postmaster = postmaster(pidLines);
        if (postmaster.filter(this::isOurs).isPresent()) {
            cluster.run("pg_ctl", "stop", "--silent", "--mode=fast", "--timeout=120");
        } else if (postmaster.filter(Server::isPostgres).isPresent() && namesThisFolder(pidLines)) {
            throw new IOException("a PostgreSQL that Roost did not start (process " + pidLines.get(0)
                    + ") is running on it. Stop that first.");
        }
        killSurvivors();
        Files.deleteIfExists(pidFile);
    }

    private List<String> pidLines() throws IOException {
        try {
            return new String(Files.readAllBytes(pidFile), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
        } catch (NoSuchFileException e) {
            return List.of();
        }
    }

    private static Optional<ProcessHandle> postmaster(List<String> pidLines) {
        return pidLines.stream()
                .limit(1)
                .filter(line -> line.matches("\\d{1,9}"))
                .flatMap(line -> ProcessHandle.of(Long.parseLong(line)).stream())
                .findFirst();
    }

    /** Workers outlive a killed postmaster while they are busy, and would keep a new one from starting. */
    private void killSurvivors() throws IOException {
        List<ProcessHandle> survivors =
                ProcessHandle.allProcesses().filter(this::isOurs).toList();
        survivors.forEach(ProcessHandle::destroyForcibly);
        for (int poll = 0; survivors.stream().anyMatch(this::isOurs); poll++) {
            if (poll == POLLS_FOR_EXIT) {
                throw new IOException("its old processes will not end: " + survivors);
            }
            LockSupport.parkNanos(POLL.toNanos());
        }
    }

    private boolean namesThisFolder(List<String> pidLines) throws IOException {
        return pidLines.size() > 1
                && Files.isDirectory(Path.of(pidLines.get(1)))
                && Files.isSameFile(Path.of(pidLines.get(1)), cluster.folder());
    }

    private boolean isOurs(ProcessHandle process) {
        return commandLine(process).contains(mark) && isPostgres(process);
    }

    /** Read from /proc where there is one, since the JDK puts the program's path in place of a worker's title. */
    private static String commandLine(ProcessHandle process) {
        try {
            byte[] bytes = Files.readAllBytes(Path.of("/proc", Long.toString(process.pid()), "cmdline"));
            return new String(bytes, StandardCharsets.UTF_8);
        } catch (IOException e) {
            return process.info().commandLine().orElse("");
        }
    }

    private static boolean isPostgres(ProcessHandle process) {
        return process.info().command().orElse("").matches("(.*/)?postgres( \\(deleted\\)|: .*)?");
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
