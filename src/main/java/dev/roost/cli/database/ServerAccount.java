package dev.roost.cli.database;

import com.sun.security.auth.module.UnixSystem;
import dev.roost.model.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import java.nio.file.attribute.UserPrincipalNotFoundException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** PostgreSQL runs as the owner of its cluster's folder: the caller or, since it refuses root, someone unprivileged. */
final class ServerAccount {
    static final boolean LINUX = System.getProperty("os.name").startsWith("Linux");
    private static final long CALLER = new UnixSystem().getUid();

    /*
     * The account may be unable to enter the folders above the cluster, such as /root. So root opens the cluster's
     * folder and the account reaches it through that descriptor, which gives it nothing above.
     */
    private static final String THROUGH_DESCRIPTOR = "exec 9<\"$PGDATA\" && PGDATA=/proc/self/fd/9 exec \"$@\"";
    private static final String NO_GROUP = "65534";

    private ServerAccount() {}

    /** Sees to it that the folder belongs to an account that can run the server, and to nobody else. */
    static void claim(Path cluster) throws IOException {
        // Java 17 also takes such a user for root.
        if (new UnixSystem().getUsername() == null) {
            throw new BadInputException("PostgreSQL cannot run as a user id that has no account on this machine."
                    + " Run Roost as a named user, or name an external server in ROOST_DATABASE_URL.");
        }
        if (CALLER == 0 && owner(cluster) == 0) {
            UserPrincipal account = unprivileged(cluster);
            try (Stream<Path> tree = Files.walk(cluster.toRealPath())) {
                // The top folder goes last, so an interrupted handover is taken up again.
                for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                    Files.setAttribute(path, "posix:owner", account, LinkOption.NOFOLLOW_LINKS);
                }
            }
        } else if (CALLER != 0 && owner(cluster) != CALLER) {
            throw new BadInputException("The database in " + cluster + " belongs to "
                    + Files.getOwner(cluster).getName() + ". Run Roost as the user who made it, take the data folder"
                    + " over with chown -R, or choose another with --data.");
        }
        Files.setPosixFilePermissions(cluster, OwnerOnly.FOLDER);
    }

    /** The command as it must be started to run as the cluster's owner, with PGDATA in its environment. */
    static List<String> asOwnerOf(Path cluster, List<String> command) throws IOException {
        List<String> whole = new ArrayList<>();
        if (CALLER == 0 && LINUX) {
            whole.addAll(List.of("/bin/sh", "-c", THROUGH_DESCRIPTOR, "sh"));
            whole.addAll(List.of("setpriv", "--reuid=" + owner(cluster), "--regid=" + NO_GROUP, "--clear-groups"));
        } else if (CALLER == 0) {
            whole.addAll(List.of("sudo", "-n", "-u", Files.getOwner(cluster).getName()));
            whole.addAll(List.of("env", "LC_ALL=C", "PGDATA=" + cluster));
        }
        whole.addAll(command);
        return whole;
    }

    private static long owner(Path path) throws IOException {
        return Integer.toUnsignedLong((Integer) Files.getAttribute(path, "unix:uid"));
    }

    private static UserPrincipal unprivileged(Path cluster) throws IOException {
        var accounts = cluster.getFileSystem().getUserPrincipalLookupService();
        try {
            return accounts.lookupPrincipalByName("postgres");
        } catch (UserPrincipalNotFoundException e) {
            return accounts.lookupPrincipalByName("nobody");
        }
    }
}
