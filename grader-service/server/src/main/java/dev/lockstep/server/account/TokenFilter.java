package dev.lockstep.server.account;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.filter.OncePerRequestFilter;

/** Signs a request in by its token: as a bearer, or as the password that git sends. */
final class TokenFilter extends OncePerRequestFilter {
  private final Tokens tokens;

  TokenFilter(Tokens tokens) {
    this.tokens = tokens;
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    String header = requireNonNullElse(request.getHeader(HttpHeaders.AUTHORIZATION), "");
    token(header, request.getRequestURI().startsWith("/git/"))
        .flatMap(tokens::ownerOf)
        .map(name -> UsernamePasswordAuthenticationToken.authenticated(name, null, List.of()))
        .ifPresent(SecurityContextHolder.getContext()::setAuthentication);
    chain.doFilter(request, response);
  }

  /**
   * Browsers resend Basic credentials by themselves, so the API, with no CSRF token, takes none.
   */
  private static Optional<String> token(String header, boolean allowBasic) {
    String[] parts = header.strip().split(" +", 2);
    if (parts.length == 2 && parts[0].equalsIgnoreCase("Bearer")) {
      return Optional.of(parts[1]);
    }
    if (parts.length == 2 && parts[0].equalsIgnoreCase("Basic") && allowBasic) {
      try {
        String pair = new String(Base64.getDecoder().decode(parts[1]), UTF_8);
        return Optional.of(pair.substring(pair.indexOf(':') + 1));
      } catch (IllegalArgumentException notBase64) {
        return Optional.empty();
      }
    }
    return Optional.empty();
  }
}
