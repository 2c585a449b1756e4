package dev.lockstep.server.command;

import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.harness.sandbox.SandboxException;
import dev.lockstep.server.course.Course;
import dev.lockstep.server.database.DatabaseAddress;
import dev.lockstep.server.database.EmbeddedDatabase;
import dev.lockstep.server.demo.DemoCourse;
import dev.lockstep.server.demo.SampleWork;
import dev.lockstep.server.startup.Application;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.springframework.context.ApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "demo",
    description =
        "Serves a sample course on 127.0.0.1,"
            + " with an embedded database that is kept between runs.",
    footer = "%nExample:%n  lockstep demo --port 8080")
final class DemoCommand implements Callable<Integer> {
  @Mixin private GradingOptions grading = new GradingOptions();

  @Option(names = "--port", paramLabel = "N", description = "Default: 8080.")
  private int port = 8080;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The data folder. Default: ~/.lockstep/demo.")
  private Path data = Path.of(System.getProperty("user.home"), ".lockstep", "demo");

  @Override
  public Integer call()
      throws IOException, SandboxException, RefusedException, InterruptedException {
    Path root = Path.of(System.getProperty("lockstep.root", ""));
    Node node = new Node();
    InetSocketAddress web = Node.freeAddress("127.0.0.1", port);
    Sandbox sandbox = grading.sandbox(node, 1).orElseThrow();
    System.err.println("lockstep: starting the database and the service");
    DatabaseAddress address = node.add(() -> EmbeddedDatabase.start(data)).address();
    ApplicationContext application =
        node.add(
            () ->
                Application.start(
                    address, web, Map.of("lockstep.data", data.toAbsolutePath().toString())));

    DemoCourse demo = application.getBean(DemoCourse.class);
    Course course = demo.course(root.resolve("assignments"));
    Path accounts = data.resolve("accounts.json").toAbsolutePath();
    List<DemoCourse.Login> logins = demo.logins(course, accounts);
    grading.start(node, application, sandbox);
    DemoCourse.save(logins, accounts);
    announce(web, logins, accounts, root);

    // Stopping interrupts this thread before it takes the database away.
    Thread feeder = Thread.currentThread();
    node.<AutoCloseable>add(() -> feeder::interrupt);
    try {
      application.getBean(SampleWork.class).handIn(course, root);
      return Node.runUntilStopped();
    } catch (InterruptedException stopped) {
      return 0;
    }
  }

  private static void announce(
      InetSocketAddress web, List<DemoCourse.Login> logins, Path accounts, Path root) {
    System.out.printf("%nLockstep is ready at http://127.0.0.1:%s%n%n", web.getPort());
    System.out.printf("  %-12s %s%n", "username", "password");
    Set<String> roles = new HashSet<>();
    for (DemoCourse.Login login : logins) {
      if (roles.add(login.role())) {
        System.out.printf("  %-12s %s%n", login.username(), login.password());
      }
    }
    System.out.printf("%nAll logins and API tokens are in %s%n", accounts);
    System.out.printf("Try handing in the folder %s%n", root.resolve("examples/tiny/python"));
    System.out.println(
        "Sample submissions are graded in the background. Ctrl-C stops; the data is kept.");
  }
}
