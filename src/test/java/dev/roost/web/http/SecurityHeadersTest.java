package dev.roost.web.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SecurityHeadersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                                                              | img-src 'self';
            /tiles/{z}/{x}/{y}                                | img-src 'self' data:;
            https://tiles.example.org/{z}/{x}/{y}.png?key=abc | img-src 'self' data: https://tiles.example.org;
            https://{s}.tiles.example.org:8443/{z}/{x}/{y}    | img-src 'self' data: https://*.tiles.example.org:8443;
            //tiles-{s}.example.org/{z}/{x}/{y}               | img-src 'self' data: *.example.org;
            """)
    void imagesMayComeFromTheTileServerAndNoOther(String tilesUrl, String directive) {
        assertThat(SecurityHeaders.contentSecurityPolicy(Optional.ofNullable(tilesUrl)))
                .contains(directive);
    }
}
