package dev.roost.cli.database;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.stream.Stream;

/** Makes a new cluster and keeps its password. */
final class ClusterSetup {
    static final String NAME = "roost";
    private static final String DRAFT_PREFIX = "database.draft-";
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int PASSWORD_BYTES = 24;

    private static final String ACCESS = "host all " + NAME + " 127.0.0.1/32 scram-sha-256\n";
    private static final String SETTINGS = """

            listen_addresses = '127.0.0.1'
            unix_socket_directories = ''
            password_encryption = 'scram-sha-256'
            log_checkpoints = off
            jit = off
            """;

    private ClusterSetup() {}

    /** The cluster is made under another name and renamed once whole, so a half-made one is never taken for data. */
    static void create(Cluster cluster, Path dataDir) throws IOException {
        removeDrafts(dataDir);
        Path folder = Files.createTempDirectory(dataDir, DRAFT_PREFIX);
        Cluster draft = new Cluster(folder, cluster.installation(), cluster.log());
        ServerAccount.claim(folder);
        // Under the plain C locale, searches would ignore case in ASCII only.
        String locale = ServerAccount.LINUX ? "C.UTF-8" : "en_US.UTF-8";
        draft.run("initdb", "--username=postgres", "--auth=reject", "--encoding=UTF8", "--locale=" + locale);
        Files.writeString(folder.resolve("pg_hba.conf"), ACCESS, StandardOpenOption.TRUNCATE_EXISTING);
        Files.writeString(folder.resolve("postgresql.conf"), SETTINGS, StandardOpenOption.APPEND);
        draft.administer(
                "create extension postgis",
                "create role " + NAME + " login createdb",
                "create database " + NAME + " owner " + NAME);
        Files.move(folder, cluster.folder(), StandardCopyOption.ATOMIC_MOVE);
    }

    /** The password in the file. Where there is none, the stopped cluster is given a new one. */
    static String password(Cluster cluster, Path file) throws IOException {
        String password = Files.exists(file) ? Files.readString(file).strip() : "";
        if (password.isEmpty()) {
            byte[] bytes = new byte[PASSWORD_BYTES];
            RANDOM.nextBytes(bytes);
            password = HexFormat.of().formatHex(bytes);
            cluster.administer("alter role " + NAME + " password '" + password + "'");
            OwnerOnly.write(file, password + "\n");
        }
        Files.setPosixFilePermissions(file, OwnerOnly.FILE);
        return password;
    }

    private static void removeDrafts(Path dataDir) throws IOException {
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(dataDir, DRAFT_PREFIX + "*")) {
            drafts.forEach(draft -> removeWhatIsThere(draft.toFile()));
        }
    }

    /** Tolerates failure, since the initdb of a killed Roost may still be at work in the folder. */
    private static void removeWhatIsThere(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (children != null) {
            Stream.of(children).forEach(ClusterSetup::removeWhatIsThere);
        }
        file.delete();
    }
}
