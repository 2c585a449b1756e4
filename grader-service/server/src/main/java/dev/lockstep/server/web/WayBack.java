package dev.lockstep.server.web;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** The page of ours from which a browser sent a request. */
final class WayBack {
  private WayBack() {}

  /** Empty for another site's page, and for the refused page itself, which would make a loop. */
  static Optional<String> of(HttpServletRequest request) {
    String referer = requireNonNullElse(request.getHeader(HttpHeaders.REFERER), "");
    String origin = ServletUriComponentsBuilder.fromContextPath(request).toUriString();
    if (!referer.startsWith(origin)) {
      return Optional.empty();
    }
    String page = referer.substring(origin.length());
    String query = request.getQueryString();
    boolean itself =
        request.getMethod().equals("GET")
            && page.equals(request.getRequestURI() + (query == null ? "" : "?" + query));
    // To a browser, //host and /\host name another site. Spring reads braces as variables.
    return itself || !page.matches("/(?![/\\\\])[^{}]*") ? Optional.empty() : Optional.of(page);
  }
}
