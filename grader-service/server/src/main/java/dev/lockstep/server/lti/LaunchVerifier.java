package dev.lockstep.server.lti;

import static java.util.stream.Collectors.joining;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.Resource;
import com.nimbusds.jose.util.ResourceRetriever;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import dev.lockstep.harness.text.Printable;
import java.net.MalformedURLException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.MediaType;
import org.springframework.security.oauth2.core.DelegatingOAuth2TokenValidator;
import org.springframework.security.oauth2.core.OAuth2Error;
import org.springframework.security.oauth2.core.OAuth2ErrorCodes;
import org.springframework.security.oauth2.core.OAuth2TokenValidator;
import org.springframework.security.oauth2.core.OAuth2TokenValidatorResult;
import org.springframework.security.oauth2.jwt.BadJwtException;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtClaimValidator;
import org.springframework.security.oauth2.jwt.JwtException;
import org.springframework.security.oauth2.jwt.JwtIssuerValidator;
import org.springframework.security.oauth2.jwt.JwtTimestampValidator;
import org.springframework.security.oauth2.jwt.JwtValidationException;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/**
 * Checks a launch's ID token: Nimbus the signature, and Spring Security's validators the claims.
 */
@Component
class LaunchVerifier {
  private final Platforms platforms;
  private final PlatformHttp http;

  /** Each caches its platform's key set, and fetches it again for a key that it does not know. */
  private final Map<Platform, JWKSource<SecurityContext>> keySources = new ConcurrentHashMap<>();

  LaunchVerifier(Platforms platforms, PlatformHttp http) {
    this.platforms = platforms;
    this.http = http;
  }

  Launch verify(Logins.Login login, String idToken) {
    Platform platform = platforms.get(login.platformId());
    if (!platform.enabled()) {
      throw Launch.refused("Lockstep's administrator has switched this platform off");
    }
    var processor = new DefaultJWTProcessor<SecurityContext>();
    processor.setJWSKeySelector(
        new JWSVerificationKeySelector<>(
            JWSAlgorithm.RS256, keySources.computeIfAbsent(platform, this::keySource)));
    // The validators below do this, and say which claim is wrong.
    processor.setJWTClaimsSetVerifier(null);
    var decoder = new NimbusJwtDecoder(processor);
    decoder.setJwtValidator(validator(platform, login.nonce()));
    try {
      return new Launch(
              platform, JsonMapper.shared().valueToTree(decoder.decode(idToken).getClaims()))
          .complete();
    } catch (JwtValidationException e) {
      throw Launch.refused(
          e.getErrors().stream().map(OAuth2Error::getDescription).collect(joining(", and ")));
    } catch (BadJwtException e) {
      throw Launch.refused("it does not have the platform's signature");
    } catch (JwtException e) {
      throw Launch.refused(
          "the platform's keys could not be fetched, or do not include this one"
              + (NestedExceptionUtils.getRootCause(e) instanceof PlatformTrouble trouble
                  ? " (" + trouble.getMessage() + ")"
                  : ""));
    }
  }

  private static OAuth2TokenValidator<Jwt> validator(Platform platform, String nonce) {
    var timestamps = new JwtTimestampValidator();
    timestamps.setAllowEmptyExpiryClaim(false);
    return new DelegatingOAuth2TokenValidator<>(
        explained(new JwtIssuerValidator(platform.issuer()), "another issuer made it"),
        // A tool must refuse further audiences that it does not trust, and Lockstep knows of none.
        explained(
            new JwtClaimValidator<Object>("aud", List.of(platform.clientId())::equals),
            "it is meant for another tool"),
        rule(
            jwt -> !jwt.hasClaim("azp") || platform.clientId().equals(jwt.getClaimAsString("azp")),
            jwt -> "it was issued to another tool"),
        explained(timestamps, "it has expired, or a clock is wrong"),
        explained(oneOf("nonce", List.of(nonce)), "its nonce belongs to another launch"),
        rule(
            jwt ->
                !oneOf(Protocol.CLAIM + "deployment_id", platform.deployments())
                    .validate(jwt)
                    .hasErrors(),
            jwt ->
                "Lockstep's administrator has not added the deployment ID "
                    + Printable.quote(
                        String.valueOf(jwt.getClaimAsString(Protocol.CLAIM + "deployment_id")))),
        explained(
            oneOf(Protocol.CLAIM + "version", List.of(Protocol.VERSION)), "it is not LTI 1.3"),
        explained(
            oneOf(
                Protocol.CLAIM + "message_type",
                List.of(Protocol.RESOURCE_LINK_REQUEST, Protocol.DEEP_LINKING_REQUEST)),
            "Lockstep does not know its type of message"),
        explained(
            new JwtClaimValidator<Object>(
                "sub", value -> value instanceof String subject && subject.matches("[ -~]{1,255}")),
            "it names no user"));
  }

  private static OAuth2TokenValidator<Jwt> oneOf(String claim, List<String> values) {
    return new JwtClaimValidator<Object>(
        claim, value -> value instanceof String text && values.contains(text));
  }

  private static OAuth2TokenValidator<Jwt> explained(OAuth2TokenValidator<Jwt> check, String why) {
    return rule(jwt -> !check.validate(jwt).hasErrors(), jwt -> why);
  }

  private static OAuth2TokenValidator<Jwt> rule(Predicate<Jwt> holds, Function<Jwt, String> why) {
    return jwt ->
        holds.test(jwt)
            ? OAuth2TokenValidatorResult.success()
            : OAuth2TokenValidatorResult.failure(
                new OAuth2Error(OAuth2ErrorCodes.INVALID_TOKEN, why.apply(jwt), null));
  }

  private JWKSource<SecurityContext> keySource(Platform platform) {
    ResourceRetriever guarded =
        url ->
            new Resource(
                http.send(
                        platform.guard(),
                        url.toString(),
                        PlatformHttp.get(MediaType.APPLICATION_JSON_VALUE))
                    .json()
                    .toString(),
                MediaType.APPLICATION_JSON_VALUE);
    try {
      return JWKSourceBuilder.create(URI.create(platform.keysUrl()).toURL(), guarded)
          .refreshAheadCache(false)
          .build();
    } catch (MalformedURLException e) {
      throw new IllegalStateException("The address was checked when it was saved", e);
    }
  }
}
