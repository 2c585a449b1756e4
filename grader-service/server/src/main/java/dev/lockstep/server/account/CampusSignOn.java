package dev.lockstep.server.account;

import dev.lockstep.server.settings.ServiceSettings;
import dev.lockstep.server.web.Site;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.security.oauth2.client.oidc.userinfo.OidcUserRequest;
import org.springframework.security.oauth2.client.oidc.userinfo.OidcUserService;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.ClientRegistrationRepository;
import org.springframework.security.oauth2.client.registration.ClientRegistrations;
import org.springframework.security.oauth2.core.OAuth2AuthenticationException;
import org.springframework.security.oauth2.core.oidc.OidcIdToken;
import org.springframework.security.oauth2.core.oidc.user.DefaultOidcUser;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.stereotype.Component;

/** OpenID Connect. It signs in people who are on a roster, and makes no accounts. */
@Component
class CampusSignOn implements ClientRegistrationRepository {
  private static final Logger LOG = LoggerFactory.getLogger(CampusSignOn.class);
  private static final String ID = "campus";

  private final Accounts accounts;
  private final ServiceSettings settings;
  private final Site site;
  private final CampusNames names;
  private volatile @Nullable ClientRegistration discovered;

  CampusSignOn(Accounts accounts, ServiceSettings settings, Site site, CampusNames names) {
    this.accounts = accounts;
    this.settings = settings;
    this.site = site;
    this.names = names;
  }

  boolean isOffered() {
    return !settings.oidc().issuer().isEmpty();
  }

  /** The provider is first asked when it is needed, so its outage cannot stop Lockstep starting. */
  @Override
  public @Nullable ClientRegistration findByRegistrationId(String id) {
    if (!ID.equals(id) || !isOffered()) {
      return null;
    }
    if (discovered == null) {
      discovered =
          ClientRegistrations.fromOidcIssuerLocation(settings.oidc().issuer())
              .registrationId(ID)
              .clientId(settings.oidc().clientId())
              .clientSecret(settings.oidc().clientSecret())
              .scope("openid", "profile", "email")
              .redirectUri(
                  settings.publicUrl().isEmpty()
                      ? "{baseUrl}/login/oauth2/code/campus"
                      : site.absolute("/login/oauth2/code/campus"))
              .build();
    }
    return discovered;
  }

  /** The user of a verified ID token, renamed to the account that it belongs to. */
  OidcUser signIn(OidcUserRequest request) {
    OidcUser user = new OidcUserService().loadUser(request);
    Optional<Account> account =
        accounts.claim(user.getIssuer() + " " + user.getSubject(), names.usernameOf(user));
    if (account.isEmpty()) {
      LOG.info("Campus sign-on found no account for {}", names.describe(user));
      throw new OAuth2AuthenticationException("no_account");
    }
    OidcIdToken token = request.getIdToken();
    Map<String, Object> claims = new HashMap<>(token.getClaims());
    claims.put("lockstep_username", account.get().username());
    return new DefaultOidcUser(
        List.of(),
        new OidcIdToken(token.getTokenValue(), token.getIssuedAt(), token.getExpiresAt(), claims),
        "lockstep_username");
  }
}
