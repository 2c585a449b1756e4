package dev.lockstep.server.account;

import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.Authentication;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;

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
    return http.securityMatcher("/api/v1/**", "/git/**", "/hooks/**", "/actuator/**")
        .csrf(AbstractHttpConfigurer::disable)
        .sessionManagement(s -> s.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
        .headers(h -> h.contentSecurityPolicy(p -> p.policyDirectives(CONTENT_POLICY)))
        .addFilterBefore(new TokenFilter(tokens), AnonymousAuthenticationFilter.class)
        .authorizeHttpRequests(
            routes ->
                routes
                    .requestMatchers("/actuator/health", "/hooks/**")
                    .permitAll()
                    .requestMatchers("/actuator/**")
                    .access(
                        (caller, unused) ->
                            new AuthorizationDecision(isAdmin(accounts, caller.get())))
                    .anyRequest()
                    .authenticated())
        .exceptionHandling(
            failures ->
                failures.authenticationEntryPoint(
                    (request, response, unused) -> {
                      boolean git = request.getRequestURI().startsWith("/git/");
                      response.setHeader(
                          HttpHeaders.WWW_AUTHENTICATE,
                          git ? "Basic realm=\"Lockstep\"" : "Bearer");
                      response.sendError(HttpServletResponse.SC_UNAUTHORIZED);
                    }))
        .build();
  }

  private static boolean isAdmin(Accounts accounts, @Nullable Authentication caller) {
    return caller instanceof UsernamePasswordAuthenticationToken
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
