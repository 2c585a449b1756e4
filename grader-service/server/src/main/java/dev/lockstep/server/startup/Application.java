package dev.lockstep.server.startup;

import dev.lockstep.server.database.DatabaseAddress;
import dev.lockstep.server.database.Schema;
import dev.lockstep.server.settings.ServiceSettings;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.transaction.annotation.EnableTransactionManagement;
import org.springframework.transaction.annotation.RollbackOn;

/** The Spring application, which holds the beans of every feature. */
@SpringBootApplication(scanBasePackages = "dev.lockstep.server", proxyBeanMethods = false)
@EnableConfigurationProperties(ServiceSettings.class)
@EnableTransactionManagement(proxyTargetClass = true, rollbackOn = RollbackOn.ALL_EXCEPTIONS)
public class Application {
  private Application() {}

  /**
   * Migrates the database and starts the application.
   *
   * @param web where to listen; null for a process that serves no pages
   */
  public static ConfigurableApplicationContext start(
      DatabaseAddress database, @Nullable InetSocketAddress web, Map<String, Object> settings)
      throws IOException {
    EnvironmentCheck.run(System.getenv());
    Schema.migrate(database);
    Map<String, Object> all = new HashMap<>(settings);
    all.put("spring.datasource.url", database.url());
    all.put("spring.datasource.username", database.user());
    all.put("spring.datasource.password", database.password());
    if (web != null) {
      all.put("server.address", web.getAddress().getHostAddress());
      all.put("server.port", web.getPort());
      // An https address means a proxy in front, whose headers about the client are trusted.
      if (System.getenv().getOrDefault("LOCKSTEP_PUBLIC_URL", "").startsWith("https:")) {
        all.put("server.forward-headers-strategy", "native");
        all.put("server.servlet.session.cookie.secure", true);
      }
    }
    ApplicationContextInitializer<ConfigurableApplicationContext> setUp =
        context -> {
          MutablePropertySources sources = context.getEnvironment().getPropertySources();
          sources.addFirst(new MapPropertySource("command", all));
          sources.replace(
              StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME, ownVariables());
          context.getBeanFactory().registerSingleton("databaseAddress", database);
        };
    SpringApplicationBuilder builder =
        new SpringApplicationBuilder(Application.class)
            .web(web == null ? WebApplicationType.NONE : WebApplicationType.SERVLET)
            .lazyInitialization(web == null)
            // Not the working folder's application.properties, which belongs to something else.
            .properties("spring.config.location=classpath:/application.properties")
            .registerShutdownHook(false)
            .initializers(setUp);
    try {
      return builder.run();
    } catch (BeansException e) {
      // A part that refuses its settings has said why, under many layers of Spring's.
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof IOException refusal) {
          throw refusal;
        }
      }
      throw e;
    }
  }

  /**
   * Only Lockstep's variables, since a stray SERVER_PORT is not meant for it, and only those with a
   * value.
   */
  private static PropertySource<?> ownVariables() {
    Map<String, Object> own = new HashMap<>(System.getenv());
    own.entrySet()
        .removeIf(each -> !each.getKey().startsWith("LOCKSTEP_") || each.getValue().equals(""));
    return new SystemEnvironmentPropertySource(
        StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME, own);
  }
}
