package dev.lockstep.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lockstep.server.settings.ServiceSettings;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import org.springframework.web.util.UriComponents;
import org.springframework.web.util.UriUtils;

/** The service's own addresses. */
@Component
public final class Site {
  private final String publicUrl;

  Site(ServiceSettings settings) {
    this.publicUrl = settings.publicUrl().replaceFirst("/+$", "");
  }

  /** A full address: under the configured one, or else under that of the current request. */
  public String absolute(String path) {
    if (publicUrl.isEmpty() && RequestContextHolder.getRequestAttributes() != null) {
      return ServletUriComponentsBuilder.fromCurrentContextPath().toUriString() + path;
    }
    return publicUrl + path;
  }

  /** The path of the current request. */
  public String currentPath() {
    return requireNonNull(ServletUriComponentsBuilder.fromCurrentRequestUri().build().getPath());
  }

  /** Whether a link leads to the current page. */
  public boolean isCurrent(String link) {
    return link.replaceFirst("\\?.*", "").equals(currentPath());
  }

  /** A link with one more parameter. */
  public String query(String link, String name, Object value) {
    return link
        + (link.contains("?") ? "&" : "?")
        + name
        + "="
        + UriUtils.encode(value.toString(), UTF_8);
  }

  /** The current page's query with one parameter changed. It starts again from page 1. */
  public String with(String name, Object value) {
    UriComponents address =
        ServletUriComponentsBuilder.fromCurrentRequest()
            .replaceQueryParam("page")
            .replaceQueryParam(name, UriUtils.encode(value.toString(), UTF_8))
            .build();
    return "?" + address.getQuery();
  }

  /** Ends a form: goes to a page, which shows a line about what was done. */
  public static String done(RedirectAttributes redirect, String notice, String path) {
    redirect.addFlashAttribute("notice", notice);
    return "redirect:" + path;
  }
}
