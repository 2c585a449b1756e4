package dev.lockstep.server.account;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Base64;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.security.oauth2.server.resource.web.BearerTokenResolver;
import org.springframework.security.web.util.matcher.RequestMatcher;

/** Finds a request's token. It is a bearer token, or the password that git sends. */
final class TokenHeader implements BearerTokenResolver {
  private final RequestMatcher open;

  /** On an open route the header is ignored, since a forge may send a token of its own. */
  TokenHeader(RequestMatcher open) {
    this.open = open;
  }

  @Override
  public @Nullable String resolve(HttpServletRequest request) {
    String header = requireNonNullElse(request.getHeader(HttpHeaders.AUTHORIZATION), "");
    String[] parts = header.strip().split(" +", 2);
    if (parts.length < 2 || open.matches(request)) {
      return null;
    }
    if (parts[0].equalsIgnoreCase("Bearer")) {
      return parts[1];
    }
    // Browsers resend Basic credentials by themselves, so the API, with no CSRF token, takes none.
    return parts[0].equalsIgnoreCase("Basic") && isFromGit(request) ? password(parts[1]) : null;
  }

  static boolean isFromGit(HttpServletRequest request) {
    return request.getRequestURI().startsWith("/git/");
  }

  private static @Nullable String password(String credentials) {
    try {
      String pair = new String(Base64.getDecoder().decode(credentials), UTF_8);
      String password = pair.substring(pair.indexOf(':') + 1);
      return password.isBlank() ? null : password;
    } catch (IllegalArgumentException notBase64) {
      return null;
    }
  }
}
