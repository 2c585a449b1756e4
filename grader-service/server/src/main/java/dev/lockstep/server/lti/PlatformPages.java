package dev.lockstep.server.lti;

import static dev.lockstep.server.web.Audience.ADMINISTRATOR;
import static dev.lockstep.server.web.Audience.ANYONE;

import dev.lockstep.harness.text.Printable;
import dev.lockstep.server.account.Account;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Site;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Registering platforms, and rotating Lockstep's keys. */
@Controller
@Allowed(ADMINISTRATOR)
class PlatformPages {
  private static final Logger LOG = LoggerFactory.getLogger(PlatformPages.class);
  private static final String PAGE = "/lti";

  private final Platforms platforms;
  private final DynamicRegistration registration;
  private final ToolKeys keys;

  PlatformPages(Platforms platforms, DynamicRegistration registration, ToolKeys keys) {
    this.platforms = platforms;
    this.registration = registration;
    this.keys = keys;
  }

  @GetMapping(PAGE)
  String show(Model model) {
    model.addAttribute("platforms", platforms.all());
    model.addAttribute("keys", keys.published()).addAttribute("signing", keys.signing().id());
    return "lti/platforms";
  }

  /**
   * The link goes straight into the page: after a redirect it would be stored in the session table.
   */
  @PostMapping("/lti/invitations")
  String invite(
      @RequestParam String name,
      @RequestParam String hosts,
      @RequestParam(defaultValue = "false") boolean trustedIds,
      Model model) {
    model.addAttribute(
        "link", registration.invite(new DynamicRegistration.Invitation(name, hosts, trustedIds)));
    return show(model);
  }

  @Allowed(ANYONE)
  @GetMapping("/lti/register/{secret}")
  String register(
      @PathVariable String secret,
      @RequestParam(name = "openid_configuration", defaultValue = "") String configuration,
      @RequestParam(name = "registration_token", defaultValue = "") String token,
      Model model) {
    try {
      Platform platform = registration.register(secret, configuration, token);
      LOG.info("The platform {} has registered", Printable.quote(platform.issuer()));
      model.addAttribute("platform", platform);
    } catch (PlatformTrouble e) {
      throw e.asRefusal();
    }
    return "lti/registered";
  }

  @PostMapping("/lti/platforms")
  String save(
      @RequestAttribute Account account,
      @RequestParam(defaultValue = "0") long id,
      @RequestParam Map<String, String> form,
      RedirectAttributes redirect) {
    UnaryOperator<String> field = name -> form.getOrDefault(name, "");
    platforms.save(
        new Platform(
            id == 0 ? 0 : platforms.get(id).id(),
            field.apply("name"),
            field.apply("issuer"),
            field.apply("clientId"),
            field.apply("deployments").lines().toList(),
            field.apply("authorizeUrl"),
            field.apply("tokenUrl"),
            field.apply("tokenAudience"),
            field.apply("keysUrl"),
            field.apply("hosts"),
            form.containsKey("trustedIds"),
            !form.containsKey("off")));
    LOG.info(
        "{} saved the platform {}", account.username(), Printable.quote(field.apply("issuer")));
    return Site.done(redirect, "The platform is saved.", PAGE);
  }

  @PostMapping("/lti/keys")
  String rotate(RedirectAttributes redirect) {
    keys.rotate();
    return Site.done(redirect, "A new key is published. It begins to sign in an hour.", PAGE);
  }

  @PostMapping("/lti/keys/{key}/withdraw")
  String withdraw(@PathVariable String key, RedirectAttributes redirect) {
    keys.withdraw(key);
    return Site.done(redirect, "The key is deleted.", PAGE);
  }

  @Allowed(ANYONE)
  @GetMapping(path = LaunchRoutes.KEYS)
  ResponseEntity<Map<String, Object>> keySet() {
    return ResponseEntity.ok().contentType(MediaType.APPLICATION_JSON).body(keys.keySet());
  }
}
