package dev.roost.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.roost.formats.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;

/** An OpenID Connect provider on loopback, which holds its client to its secret, its redirect address and PKCE. */
final class MockProvider implements AutoCloseable {
    static final String CLIENT = "roost";
    static final String SECRET = "mock-secret";

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final RsaJsonWebKey key = RsaJwkGenerator.generateJwk(2048);
    private final Map<String, Consent> codes = new ConcurrentHashMap<>();

    private record Consent(Map<String, String> request, String idToken) {}

    MockProvider() throws Exception {
        key.setKeyId("only");
        Map<String, String> discovery = Map.of(
                "issuer", issuer(),
                "authorization_endpoint", issuer() + "/authorize",
                "token_endpoint", issuer() + "/token",
                "jwks_uri", issuer() + "/keys");
        server.createContext("/.well-known/openid-configuration", exchange -> answer(exchange, 200, json(discovery)));
        server.createContext("/keys", exchange -> answer(exchange, 200, new JsonWebKeySet(key).toJson()));
        server.createContext("/token", this::redeem);
        server.start();
    }

    String issuer() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** Plays someone logging in at that address. Returns where their browser is sent next. */
    URI consent(String address, Map<String, Object> claims, boolean forged) throws Exception {
        Map<String, String> request = form(URI.create(address).getRawQuery());
        long now = Instant.now().getEpochSecond();
        Map<String, Object> all = new HashMap<>(
                Map.of("iss", issuer(), "aud", CLIENT, "iat", now, "exp", now + 300, "nonce", request.get("nonce")));
        all.putAll(claims);
        JsonWebSignature token = new JsonWebSignature();
        token.setPayload(json(all));
        token.setAlgorithmHeaderValue("RS256");
        token.setKeyIdHeaderValue(key.getKeyId());
        token.setKey((forged ? RsaJwkGenerator.generateJwk(2048) : key).getPrivateKey());
        String code = UUID.randomUUID().toString();
        codes.put(code, new Consent(request, token.getCompactSerialization()));
        return URI.create(request.get("redirect_uri") + "?code=" + code + "&state=" + request.get("state"));
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void redeem(HttpExchange exchange) throws IOException {
        Map<String, String> form = form(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
        Consent consent = codes.remove(form.get("code"));
        String basic = "Basic " + Base64.getEncoder().encodeToString((CLIENT + ":" + SECRET).getBytes(UTF_8));
        if (consent != null
                && basic.equals(exchange.getRequestHeaders().getFirst("Authorization"))
                && consent.request().get("redirect_uri").equals(form.get("redirect_uri"))
                && consent.request().get("code_challenge").equals(challenge(form.get("code_verifier")))) {
            answer(
                    exchange,
                    200,
                    json(Map.of("id_token", consent.idToken(), "access_token", "opaque", "token_type", "Bearer")));
        } else {
            answer(exchange, 400, json(Map.of("error", "invalid_grant")));
        }
    }

    private static String challenge(String verifier) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(verifier.getBytes(UTF_8));
            return Base64.getUrlEncoder().withoutPadding().encodeToString(hash);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Map<String, String> form(String encoded) {
        return Stream.of(encoded.split("&"))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
    }

    private static String json(Object value) {
        return Json.MAPPER.valueToTree(value).toString();
    }

    private static void answer(HttpExchange exchange, int status, String json) throws IOException {
        try (exchange) {
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().write(json.getBytes(UTF_8));
        }
    }
}
