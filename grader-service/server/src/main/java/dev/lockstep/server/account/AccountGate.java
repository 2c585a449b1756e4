package dev.lockstep.server.account;

import dev.lockstep.server.web.Audience;
import dev.lockstep.server.web.Gate;
import dev.lockstep.server.web.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Leaves the caller in the attribute {@code account}. */
@Component
class AccountGate extends Gate {
  private final Accounts accounts;

  AccountGate(Accounts accounts) {
    super(1);
    this.accounts = accounts;
  }

  @Override
  protected void check(HttpServletRequest request, Audience audience, Map<String, String> path) {
    if (request.getRequestURI().startsWith("/hooks/")) {
      // Reading the parameters would consume the body that the signature covers.
      return;
    }
    request
        .getParameterMap()
        .forEach(
            (name, values) -> {
              if (Stream.of(values).anyMatch(value -> value.indexOf('\0') >= 0)) {
                throw Refusal.invalid("The field \"" + name + "\" contains a NUL character.");
              }
            });
    if (audience == Audience.ANYONE) {
      return;
    }
    Account account =
        Optional.ofNullable(request.getRemoteUser())
            .flatMap(accounts::find)
            .orElseThrow(() -> new Refusal(HttpStatus.UNAUTHORIZED, "Sign in first."));
    request.setAttribute("account", account);
    if (audience == Audience.ADMINISTRATOR && !account.admin()) {
      throw Refusal.forbidden("This is for the server's administrators.");
    }
  }
}
