package dev.lockstep.server.lti;

import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;

/**
 * The routes that a platform's pages lead to. They may be shown in a frame and may send a form to
 * the platform, and the state of a launch replaces the CSRF token.
 */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
class LaunchSecurity {
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:;"
          + " base-uri 'none'";

  @Bean
  @Order(0)
  SecurityFilterChain launches(HttpSecurity http) {
    return http.securityMatcher(
            LaunchRoutes.KEYS,
            LaunchRoutes.LOGIN,
            LaunchRoutes.START,
            LaunchRoutes.LAUNCH,
            LaunchRoutes.ENTER,
            "/lti/register/*")
        .csrf(AbstractHttpConfigurer::disable)
        .headers(
            headers ->
                headers
                    .frameOptions(frames -> frames.disable())
                    .contentSecurityPolicy(policy -> policy.policyDirectives(POLICY))
                    .referrerPolicy(policy -> policy.policy(ReferrerPolicy.STRICT_ORIGIN)))
        .build();
  }
}
