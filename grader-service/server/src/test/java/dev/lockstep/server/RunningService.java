package dev.lockstep.server;

import static org.awaitility.Awaitility.await;

import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.harness.sandbox.SandboxException;
import dev.lockstep.server.database.DatabaseAddress;
import dev.lockstep.server.startup.Application;
import dev.lockstep.server.worker.Worker;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.util.FileSystemUtils;

/** The real application, started once for all tests that take it as a parameter. */
final class RunningService implements AutoCloseable {
  static final Path ROOT = Path.of(System.getProperty("lockstep.root"));

  final IdentityProvider campus = new IdentityProvider();
  final MailBox mail = new MailBox();
  final String url;

  private final Path folder = Files.createTempDirectory("lockstep-test");
  final ForgeStandIn forge = new ForgeStandIn(folder.resolve("forge"));
  final ForgeStandIn mirror = new ForgeStandIn(folder.resolve("mirror"));
  private final TestDatabase database = TestDatabase.start(folder);
  private final ConfigurableApplicationContext application;
  private Sandbox sandbox;
  private AutoCloseable worker;

  /** Hands the service to a test's constructor, and stops it when the last test has ended. */
  static final class Shared implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
      return parameter.getParameter().getType() == RunningService.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
      return context
          .getRoot()
          .getStore(ExtensionContext.Namespace.GLOBAL)
          .getOrComputeIfAbsent(RunningService.class);
    }
  }

  RunningService() throws IOException {
    InetSocketAddress web = Ports.free();
    url = "http://127.0.0.1:" + web.getPort();
    Map<String, Object> settings =
        new HashMap<>(
            Map.of(
                "lockstep.lti-poll",
                "300ms",
                "lockstep.data",
                folder.toString(),
                "lockstep.forge-poll",
                "100ms",
                "lockstep.public-url",
                url,
                "lockstep.git-hosts",
                forge.origin() + ", " + mirror.origin(),
                "lockstep.oidc.issuer",
                campus.issuer(),
                "lockstep.oidc.domain",
                "example.edu",
                "lockstep.oidc.client-id",
                IdentityProvider.CLIENT,
                "lockstep.oidc.client-secret",
                IdentityProvider.SECRET));
    settings.putAll(mail.settings());
    settings.putAll(Map.of("lockstep.mail-poll", "300ms", "lockstep.news-poll", "1d"));
    application = Application.start(database.address(), web, settings);
  }

  /** Bubblewrap if it is there, since it starts faster. FaultTest and ComposeIT use Docker. */
  static Sandbox requireSandbox() {
    try {
      return Sandbox.choose(Sandbox.Kind.BUBBLEWRAP, System.err::println);
    } catch (SandboxException e) {
      System.err.println(e.getMessage());
    }
    try {
      return Sandbox.choose(null, System.err::println);
    } catch (SandboxException e) {
      return Assumptions.abort("needs Docker or bubblewrap: " + e.getMessage());
    }
  }

  <T> T bean(Class<T> type) {
    return application.getBean(type);
  }

  ApplicationContext application() {
    return application;
  }

  Path data() {
    return folder;
  }

  /** An empty database beside the service's own. */
  DatabaseAddress newDatabase(String name) {
    db().sql("create database " + name).update();
    DatabaseAddress own = database.address();
    return new DatabaseAddress(
        own.url().replaceFirst("/\\w+(\\?.*)?$", "/" + name), own.user(), own.password());
  }

  JdbcClient db() {
    return bean(JdbcClient.class);
  }

  void startWorker(int threads) {
    if (sandbox == null) {
      sandbox = requireSandbox();
    }
    if (worker == null) {
      worker = bean(Worker.class).start(sandbox, threads);
    }
  }

  void stopWorker() throws Exception {
    if (worker != null) {
      worker.close();
      worker = null;
    }
  }

  /** Has the service look for news now, as it does by itself every few seconds. */
  void lookForNews() {
    String look = "task_name = 'look' and not picked and execution_time > now()";
    ConditionFactory soon =
        await()
            .atMost(Duration.ofMinutes(1))
            .pollDelay(Duration.ZERO)
            .pollInterval(Duration.ofMillis(50));
    soon.until(
        () ->
            db().sql(
                        "update notice_tasks set execution_time = now(), version = version + 1 where "
                            + look)
                    .update()
                == 1);
    soon.until(
        () ->
            db().sql("select count(*) = 1 from notice_tasks where " + look)
                .query(Boolean.class)
                .single());
  }

  /** Grades all that is queued, and cuts short the pause after a fault. */
  void drain() {
    startWorker(2);
    await()
        .atMost(Duration.ofMinutes(3))
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(50))
        .until(
            () ->
                db().sql(
                        """
            with hurried as (
              update scheduled_tasks set execution_time = now(), version = version + 1
              where not picked and execution_time > now() + interval '1 second')
            select count(*) = 0 from scheduled_tasks
            """)
                    .query(Boolean.class)
                    .single());
  }

  @Override
  public void close() throws Exception {
    stopWorker();
    application.close();
    if (sandbox != null) {
      sandbox.close();
    }
    database.close();
    campus.close();
    mail.close();
    forge.close();
    mirror.close();
    FileSystemUtils.deleteRecursively(folder);
  }
}
