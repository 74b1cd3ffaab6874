package dev.roost.cli.database;

import dev.roost.model.BadInputException;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The programs of one PostgreSQL major version on this machine. */
record Installation(Path bin, int major, boolean hasPostgis) {
    static final int OLDEST_MAJOR = 14;
    private static final Pattern VERSION = Pattern.compile("VERSION = PostgreSQL (\\d+)");
    private static final Pattern SHARE = Pattern.compile("SHAREDIR = (.+)");

    static List<Installation> onThisMachine() throws IOException {
        List<Installation> found = new ArrayList<>();
        for (Path bin : binFolders()) {
            at(bin).ifPresent(found::add);
        }
        return found;
    }

    /** {@code ROOST_POSTGRES_BIN} if it is set; otherwise the folders of Debian, Homebrew and the PATH. */
    static List<Path> binFolders() throws IOException {
        List<Path> bins = new ArrayList<>();
        String chosen = System.getenv("ROOST_POSTGRES_BIN");
        if (chosen != null && !chosen.isBlank()) {
            bins.add(Path.of(chosen));
        } else {
            bins.addAll(binsUnder("/usr/lib/postgresql", "*"));
            for (String prefix :
                    List.of(System.getenv().getOrDefault("HOMEBREW_PREFIX", "/opt/homebrew"), "/usr/local")) {
                bins.addAll(binsUnder(prefix + "/opt", "{postgresql*,libpq}"));
            }
            Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                    .forEach(folder -> bins.add(Path.of(folder)));
        }
        return bins.stream().map(Path::toAbsolutePath).toList();
    }

    /** The newest with PostGIS, or for an existing cluster the one of its major version. */
    static Installation choose(List<Installation> installed, OptionalInt clusterMajor) {
        return installed.stream()
                .filter(Installation::hasPostgis)
                .filter(it -> clusterMajor.isPresent() ? it.major == clusterMajor.getAsInt() : it.major >= OLDEST_MAJOR)
                .max(Comparator.comparingInt(Installation::major))
                .orElseThrow(() -> new BadInputException(
                        clusterMajor.isPresent() ? missingVersion(clusterMajor.getAsInt()) : missingAltogether()));
    }

    private static String missingVersion(int major) {
        return "The database in the data folder was made by PostgreSQL " + major + ", and that version is not installed"
                + " with PostGIS. Install it (Debian, Ubuntu: postgresql-" + major + "-postgis-3; Homebrew: postgresql@"
                + major + " and postgis), or name its bin folder in ROOST_POSTGRES_BIN. Your data is untouched.";
    }

    private static String missingAltogether() {
        return "Roost needs PostgreSQL " + OLDEST_MAJOR
                + " or later with PostGIS, and found none. Start it with the roost script,"
                + " which installs them, or name their bin folder in ROOST_POSTGRES_BIN, or an external server in"
                + " ROOST_DATABASE_URL.";
    }

    private static List<Path> binsUnder(String parent, String glob) throws IOException {
        List<Path> bins = new ArrayList<>();
        if (Files.isDirectory(Path.of(parent))) {
            try (var versions = Files.newDirectoryStream(Path.of(parent), glob)) {
                versions.forEach(version -> bins.add(version.resolve("bin")));
            }
        }
        return bins;
    }

    private static Optional<Installation> at(Path bin) throws IOException {
        if (!Stream.of("postgres", "initdb", "pg_ctl", "pg_config")
                .allMatch(it -> Files.isExecutable(bin.resolve(it)))) {
            return Optional.empty();
        }
        Process process = new ProcessBuilder(bin.resolve("pg_config").toString())
                .redirectErrorStream(true)
                .start();
        String config = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Matcher version = VERSION.matcher(config);
        Matcher share = SHARE.matcher(config);
        if (!version.find() || !share.find()) {
            return Optional.empty();
        }
        boolean hasPostgis = Files.exists(Path.of(share.group(1), "extension", "postgis.control"));
        return Optional.of(new Installation(bin, Integer.parseInt(version.group(1)), hasPostgis));
    }
}
