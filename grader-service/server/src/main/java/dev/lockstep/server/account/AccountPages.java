package dev.lockstep.server.account;

import static dev.lockstep.server.web.Audience.ANYONE;
import static dev.lockstep.server.web.Audience.SIGNED_IN;

import dev.lockstep.server.mail.Outbox;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Refusal;
import dev.lockstep.server.web.Site;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.LockedException;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Signing in, choosing a password, and managing one's tokens. */
@Controller
@Allowed(SIGNED_IN)
class AccountPages {
  private final Passwords passwords;
  private final PasswordLogin login;
  private final Tokens tokens;
  private final CampusSignOn campus;
  private final Outbox outbox;

  AccountPages(
      Passwords passwords, PasswordLogin login, Tokens tokens, CampusSignOn campus, Outbox outbox) {
    this.passwords = passwords;
    this.login = login;
    this.tokens = tokens;
    this.campus = campus;
    this.outbox = outbox;
  }

  @Allowed(ANYONE)
  @GetMapping("/login")
  String login(@RequestParam(defaultValue = "") String failed, Model model) {
    model.addAttribute("campus", campus.isOffered()).addAttribute("failed", failed);
    model.addAttribute("mailIsOn", outbox.isOn());
    return "account/login";
  }

  @Allowed(ANYONE)
  @GetMapping("/welcome/{secret}")
  String welcome(@PathVariable String secret, Model model) {
    model.addAttribute("username", passwords.holderOf(secret).username());
    return "account/welcome";
  }

  @Allowed(ANYONE)
  @PostMapping("/welcome/{secret}")
  String choosePassword(
      @PathVariable String secret, @RequestParam String password, RedirectAttributes redirect) {
    passwords.redeem(secret, password);
    return Site.done(redirect, "Your password is set. Sign in with it.", "/login");
  }

  @GetMapping("/account")
  String account(@RequestAttribute Account account, Model model) {
    model.addAttribute("tokens", tokens.of(account));
    return "account/account";
  }

  @PostMapping("/account/password")
  String changePassword(
      @RequestAttribute Account account,
      @RequestParam String current,
      @RequestParam String password,
      HttpServletRequest request,
      RedirectAttributes redirect) {
    try {
      login.check(account.username(), current, request.getRemoteAddr());
    } catch (LockedException e) {
      throw new Refusal(HttpStatus.TOO_MANY_REQUESTS, "Too many failed attempts. Wait 15 minutes.");
    } catch (BadCredentialsException e) {
      throw Refusal.invalid("That is not your current password.");
    }
    passwords.set(account, password);
    request.getSession().invalidate();
    return Site.done(redirect, "Your password is changed. Sign in with it.", "/login");
  }

  /**
   * The token goes straight into the page: after a redirect it would be stored in the session
   * table.
   */
  @PostMapping("/account")
  String newToken(@RequestAttribute Account account, @RequestParam String label, Model model) {
    model.addAttribute("token", tokens.issue(account, Input.text("A label", label, 100)));
    return account(account, model);
  }

  @PostMapping("/account/tokens/{token}/revoke")
  String revoke(
      @RequestAttribute Account account, @PathVariable long token, RedirectAttributes redirect) {
    tokens.revoke(account, token);
    return Site.done(redirect, "The token no longer works.", "/account");
  }
}
