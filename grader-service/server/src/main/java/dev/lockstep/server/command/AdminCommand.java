package dev.lockstep.server.command;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.account.Accounts;
import dev.lockstep.server.account.Passwords;
import dev.lockstep.server.account.Tokens;
import dev.lockstep.server.database.DatabaseAddress;
import dev.lockstep.server.startup.Application;
import dev.lockstep.server.web.Site;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;
import org.springframework.context.ApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "admin",
    description = "Makes an account an administrator, and prints a link that sets its password.",
    footer = DatabaseOptions.ENVIRONMENT + "%nExample:%n  lockstep admin lecturer")
final class AdminCommand implements Callable<Integer> {
  @Mixin private DatabaseOptions database = new DatabaseOptions();

  @Parameters(paramLabel = "USERNAME", description = "The account, which is made if it is new.")
  private String username = "";

  @Option(names = "--token", description = "Print a new API token instead of a link.")
  private boolean token;

  @Override
  public Integer call() throws IOException {
    Accounts.validUsername(username);
    Node node = new Node();
    DatabaseAddress address = database.borrow(node);
    ApplicationContext application = node.add(() -> Application.start(address, null, Map.of()));
    Accounts accounts = application.getBean(Accounts.class);
    Account admin = accounts.obtain(username);
    accounts.promote(admin);
    if (token) {
      System.out.println(application.getBean(Tokens.class).issue(admin, "Made by lockstep admin"));
    } else {
      String link =
          application
              .getBean(Site.class)
              .absolute(application.getBean(Passwords.class).newLink(admin.id()));
      System.err.println(
          admin.username()
              + " is an administrator. This link sets the password."
              + " It works once, within 14 days:");
      if (link.startsWith("/")) {
        System.err.println(
            "(LOCKSTEP_PUBLIC_URL is not set: change the link if the service"
                + " has another address.)");
        link = "http://127.0.0.1:8080" + link;
      }
      System.out.println(link);
    }
    return 0;
  }
}
