package dev.lockstep.server.account;

import static org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher.pathPattern;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.oauth2.core.DefaultOAuth2AuthenticatedPrincipal;
import org.springframework.security.oauth2.core.OAuth2AuthenticatedPrincipal;
import org.springframework.security.oauth2.server.resource.authentication.BearerTokenAuthentication;
import org.springframework.security.oauth2.server.resource.introspection.BadOpaqueTokenException;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.AccessDeniedHandlerImpl;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;
import org.springframework.security.web.util.matcher.OrRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;

/** How callers prove who they are. What they may then do is decided by the gates. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
class SecuritySetup {
  private static final String CONTENT_POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:;"
          + " connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

  /** Programs send a token with each request. They have no session, so there is no CSRF. */
  @Bean
  @Order(1)
  SecurityFilterChain programs(HttpSecurity http, Tokens tokens, Accounts accounts) {
    RequestMatcher open =
        new OrRequestMatcher(pathPattern("/actuator/health"), pathPattern("/hooks/**"));
    return http.securityMatcher("/api/v1/**", "/git/**", "/hooks/**", "/actuator/**")
        .csrf(AbstractHttpConfigurer::disable)
        .sessionManagement(s -> s.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
        .headers(h -> h.contentSecurityPolicy(p -> p.policyDirectives(CONTENT_POLICY)))
        .oauth2ResourceServer(
            server ->
                server
                    .bearerTokenResolver(new TokenHeader(open))
                    .opaqueToken(opaque -> opaque.introspector(token -> ownerOf(token, tokens)))
                    .authenticationEntryPoint(SecuritySetup::askForAToken))
        .authorizeHttpRequests(
            routes ->
                routes
                    .requestMatchers(open)
                    .permitAll()
                    .requestMatchers("/actuator/**")
                    .access(
                        (caller, unused) ->
                            new AuthorizationDecision(isAdmin(accounts, caller.get())))
                    .anyRequest()
                    .authenticated())
        .exceptionHandling(
            failures ->
                failures
                    .authenticationEntryPoint(SecuritySetup::askForAToken)
                    .accessDeniedHandler(new AccessDeniedHandlerImpl()))
        .build();
  }

  private static OAuth2AuthenticatedPrincipal ownerOf(String token, Tokens tokens) {
    String username =
        tokens.ownerOf(token).orElseThrow(() -> new BadOpaqueTokenException("Unknown token"));
    return new DefaultOAuth2AuthenticatedPrincipal(Map.of("sub", username), List.of());
  }

  private static void askForAToken(
      HttpServletRequest request, HttpServletResponse response, AuthenticationException unused)
      throws IOException {
    response.setHeader(
        HttpHeaders.WWW_AUTHENTICATE,
        TokenHeader.isFromGit(request) ? "Basic realm=\"Lockstep\"" : "Bearer");
    response.sendError(HttpServletResponse.SC_UNAUTHORIZED);
  }

  private static boolean isAdmin(Accounts accounts, @Nullable Authentication caller) {
    return caller instanceof BearerTokenAuthentication
        && accounts.find(caller.getName()).filter(Account::admin).isPresent();
  }

  @Bean
  @Order(2)
  SecurityFilterChain browsers(HttpSecurity http, CampusSignOn campus) {
    if (campus.isOffered()) {
      http.oauth2Login(
          login ->
              login
                  .loginPage("/login")
                  .failureUrl("/login?failed=campus")
                  .userInfoEndpoint(info -> info.oidcUserService(campus::signIn)));
    }
    return http.headers(
            headers ->
                headers
                    .contentSecurityPolicy(policy -> policy.policyDirectives(CONTENT_POLICY))
                    .referrerPolicy(policy -> policy.policy(ReferrerPolicy.SAME_ORIGIN)))
        .authorizeHttpRequests(
            routes ->
                routes
                    .requestMatchers("/login", "/welcome/*", "/error", "/assets/**", "/webjars/**")
                    .permitAll()
                    .requestMatchers("/lti/welcome", "/forgotten")
                    .permitAll()
                    .requestMatchers("/api/docs", "/api/openapi/**", "/api/swagger-ui/**")
                    .permitAll()
                    .anyRequest()
                    .authenticated())
        .formLogin(
            login ->
                login
                    .loginPage("/login")
                    .failureHandler(
                        (request, response, failure) ->
                            response.sendRedirect(
                                "/login?failed="
                                    + (failure instanceof LockedException
                                        ? "throttled"
                                        : "password"))))
        .logout(logout -> logout.logoutSuccessUrl("/login"))
        .build();
  }
}
