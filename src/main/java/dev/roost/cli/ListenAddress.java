package dev.roost.cli;

import dev.roost.model.BadInputException;
import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.ServerSocket;
import java.net.URI;
import java.net.UnknownHostException;

/** An address and port that the web server can listen on. */
record ListenAddress(InetAddress host, int port) {
    private static final int LAST_PORT = 65_535;

    /** Tries the port, so that a fault is told before anything slow starts. Port 0 stands for any free one. */
    static ListenAddress available(String hostName, int port) {
        if (port < 0 || port > LAST_PORT) {
            throw new BadInputException("--port must be from 1 to 65535, or 0 for any free port, not " + port + ".");
        }
        InetAddress host = ofThisMachine(hostName);
        try (ServerSocket socket = new ServerSocket(port, 1, host)) {
            return new ListenAddress(host, socket.getLocalPort());
        } catch (IOException e) {
            String reason = String.valueOf(e.getMessage());
            String fault = reason.contains("in use")
                    ? "is in use, perhaps by another Roost"
                    : "is closed to you (" + reason + ")";
            throw new BadInputException(
                    "Port " + port + " on " + hostName + " " + fault + ". Choose another with --port.", e);
        }
    }

    private static InetAddress ofThisMachine(String name) {
        try {
            InetAddress host = InetAddress.getByName(name);
            if (host.isAnyLocalAddress()
                    || host.isLoopbackAddress()
                    || NetworkInterface.getByInetAddress(host) != null) {
                return host;
            }
            throw new UnknownHostException(name);
        } catch (IOException e) {
            throw new BadInputException(
                    "--host " + name + " is not an address of this machine. Use 127.0.0.1 for this"
                            + " machine alone, or 0.0.0.0 for all its networks.",
                    e);
        }
    }

    /** What to open in a browser on this machine. */
    URI url() {
        InetAddress target = host.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : host;
        String name = target instanceof Inet6Address ? "[" + target.getHostAddress() + "]" : target.getHostAddress();
        return URI.create("http://" + name + ":" + port + "/");
    }
}
