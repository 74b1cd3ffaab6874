package dev.roost.web.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrustedProxiesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            192.0.2.9       | 198.51.100.1                     | 192.0.2.9
            127.0.0.1       | ''                               | 127.0.0.1
            127.0.0.1       | 198.51.100.1                     | 198.51.100.1
            127.0.0.1       | 203.0.113.7, 198.51.100.1        | 198.51.100.1
            127.0.0.1       | 203.0.113.7, 192.0.2.9, 10.1.2.3 | 192.0.2.9
            127.0.0.1       | 198.51.100.1:4711                | 198.51.100.1
            127.0.0.1       | 203.0.113.7, site.example        | 127.0.0.1
            127.0.0.1       | 999.1.1.1                        | 127.0.0.1
            127.0.0.1       | [:                               | 127.0.0.1
            0:0:0:0:0:0:0:1 | [2001:db8:0:1::5]:4711           | 2001:db8:0:1::/64
            """)
    void theClientIsTheLastHopThatNoTrustedProxyIs(String peer, String forwardedFor, String client) {
        TrustedProxies proxies = new TrustedProxies(List.of("127.0.0.1", " 10.0.0.0/8", "::1"));

        assertThat(proxies.client(peer, List.of(forwardedFor))).isEqualTo(client);
    }
}
