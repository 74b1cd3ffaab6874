package dev.roost.web.http;

import dev.roost.model.BadInputException;
import io.smallrye.common.net.CidrAddress;
import io.smallrye.common.net.Inet;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the client behind the proxies. X-Forwarded-For is read from its end, since the client can write its start,
 * which is the entry that Quarkus's own forwarding takes.
 */
final class TrustedProxies {
    /** One subscriber has all the addresses of such a network. */
    private static final int IPV6_NETWORK_BITS = 64;

    private final List<CidrAddress> networks;

    TrustedProxies(List<String> networks) {
        this.networks = networks.stream()
                .map(String::strip)
                .map(TrustedProxies::network)
                .toList();
    }

    String client(String peer, List<String> forwardedFor) {
        InetAddress client = Inet.parseInetAddress(peer);
        if (client == null) {
            return peer;
        }
        String[] hops = String.join(",", forwardedFor).split(",", -1);
        for (int i = hops.length - 1; i >= 0 && isTrusted(client); i--) {
            InetAddress earlier = hop(hops[i].strip());
            if (earlier == null) {
                break;
            }
            client = earlier;
        }
        return client instanceof Inet6Address
                ? CidrAddress.create(client, IPV6_NETWORK_BITS).toString()
                : client.getHostAddress();
    }

    private boolean isTrusted(InetAddress address) {
        return networks.stream().anyMatch(network -> network.matches(address));
    }

    /** Some proxies add the port. */
    private static @Nullable InetAddress hop(String entry) {
        String address = entry.replaceFirst("^([\\d.]+|\\[.*]):\\d+$", "$1");
        return address.matches("\\[?[0-9a-fA-F:.]{2,45}]?") ? Inet.parseInetAddress(address) : null;
    }

    private static CidrAddress network(String text) {
        String withLength = text.contains("/") ? text : text + (text.contains(":") ? "/128" : "/32");
        CidrAddress network;
        try {
            network = Inet.parseCidrAddress(withLength);
        } catch (IllegalArgumentException badLength) {
            network = null;
        }
        if (network == null) {
            throw new BadInputException(
                    "ROOST_TRUSTED_PROXIES lists addresses and networks, such as 127.0.0.1,10.0.0.0/8, not " + text);
        }
        return network;
    }
}
