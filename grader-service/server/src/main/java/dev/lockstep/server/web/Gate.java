package dev.lockstep.server.web;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/**
 * A check that runs before every route. Each gate finds the object that a path variable names,
 * refuses a caller who may not see it, and leaves it in a request attribute for the controller and
 * the template. So no route can forget to authorise an object.
 */
public abstract class Gate implements HandlerInterceptor, WebMvcConfigurer {
  private final int order;

  /** Gates run in rising order, and each can use what the earlier ones found. */
  protected Gate(int order) {
    this.order = order;
  }

  /** Throws a {@link Refusal}, or lets the request through. */
  protected abstract void check(
      HttpServletRequest request, Audience audience, Map<String, String> path);

  @Override
  public final void addInterceptors(InterceptorRegistry registry) {
    registry
        .addInterceptor(this)
        .order(order)
        .excludePathPatterns("/error", "/api/openapi*", "/api/openapi/**", "/api/docs");
  }

  @Override
  public final boolean preHandle(
      HttpServletRequest request, HttpServletResponse response, Object handler) {
    if (handler instanceof HandlerMethod route) {
      Allowed rule = route.getMethodAnnotation(Allowed.class);
      if (rule == null) {
        rule = route.getBeanType().getAnnotation(Allowed.class);
      }
      if (rule == null) {
        throw Refusal.forbidden("No rule says who may use this address.");
      }
      Map<String, String> path = new HashMap<>();
      if (request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE)
          instanceof Map<?, ?> variables) {
        variables.forEach((name, value) -> path.put(name.toString(), value.toString()));
      }
      check(request, rule.value(), path);
    }
    return true;
  }

  /** Whether a program calls, so that no page will be drawn. */
  protected static boolean isForProgram(HttpServletRequest request) {
    return Stream.of("/api/", "/git/").anyMatch(request.getRequestURI()::startsWith);
  }

  /** What an earlier gate found. */
  protected static <T> T found(HttpServletRequest request, String attribute, Class<T> type) {
    return type.cast(requireNonNull(request.getAttribute(attribute), attribute));
  }
}
