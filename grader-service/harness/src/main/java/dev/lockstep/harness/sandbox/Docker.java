package dev.lockstep.harness.sandbox;

import com.github.dockerjava.api.DockerClient;
import com.github.dockerjava.api.model.Capability;
import com.github.dockerjava.api.model.HostConfig;
import com.github.dockerjava.api.model.LogConfig;
import com.github.dockerjava.api.model.VersionComponent;
import dev.lockstep.harness.text.Printable;
import dev.lockstep.supervisor.wire.Budget;
import dev.lockstep.supervisor.wire.Wire;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One container for each launch, on Docker or on any engine with its API. */
final class Docker implements Launcher {
  private static final String LABEL = "dev.lockstep.sandbox";
  private static final String TMPFS =
      "rw,exec,nosuid,nodev,mode=755,size=" + Budget.MAX_DISK_MB + "m,";

  private final Engine engine;
  private final DockerClient client;
  private final DockerImages images;

  /** A result need not wait for its container's removal. After {@link #close}, its caller does. */
  private final ThreadPoolExecutor removals =
      new ThreadPoolExecutor(
          0,
          Integer.MAX_VALUE,
          1,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          (removal, closed) -> removal.run());

  private final @Nullable String runtime;
  private final boolean podman;
  private final Consumer<String> notices;
  private final Set<String> warnings = ConcurrentHashMap.newKeySet();

  Docker(Map<String, String> environment, Consumer<String> notices) throws SandboxException {
    this.notices = notices;
    engine = Engine.connect(environment, notices);
    client = engine.client();
    runtime = Sandbox.setting(environment, "LOCKSTEP_DOCKER_RUNTIME");
    images = new DockerImages(client, environment, notices);
    podman = isPodman();
    if (podman && runtime != null) {
      throw new SandboxException(
          "Podman would ignore LOCKSTEP_DOCKER_RUNTIME. Set its runtime in containers.conf instead.");
    }
    removeAbandoned();
  }

  private boolean isPodman() throws SandboxException {
    try {
      List<VersionComponent> parts = client.versionCmd().exec().getComponents();
      return parts != null
          && parts.stream().anyMatch(part -> "Podman Engine".equals(part.getName()));
    } catch (RuntimeException e) {
      throw new SandboxException("The Docker engine does not give its version: " + reason(e), e);
    }
  }

  /** A started container removes itself; one whose worker died just before the start cannot. */
  private void removeAbandoned() throws SandboxException {
    long old = Instant.now().minus(Duration.ofMinutes(5)).getEpochSecond();
    try {
      var unstarted =
          client
              .listContainersCmd()
              .withLabelFilter(List.of(LABEL))
              .withStatusFilter(List.of("created"));
      for (var container : unstarted.withShowAll(true).exec()) {
        if (container.getCreated() < old) {
          Container.remove(client, container.getId());
        }
      }
    } catch (RuntimeException e) {
      throw new SandboxException("The Docker engine cannot list containers: " + reason(e), e);
    }
  }

  @Override
  public Launched launch(String script, Toolset tools, int memoryMb) throws SandboxException {
    String name = images.provide(tools);
    try {
      var created =
          client
              .createContainerCmd(name)
              .withEntrypoint("sh", "-c", script, "sh", "0")
              .withUser("65534:65534")
              .withWorkingDir("/")
              .withHostName("sandbox")
              // Even for the network "none", the engine would spend half of the start on setting it
              // up.
              .withNetworkDisabled(true)
              .withEnv("LANG=C.UTF-8")
              .withLabels(Map.of(LABEL, ""))
              .withAttachStdin(true)
              .withStdinOpen(true)
              .withStdInOnce(true)
              .withHostConfig(confinement(memoryMb))
              .exec();
      Stream.ofNullable(created.getWarnings()).flatMap(Stream::of).forEach(this::warn);
      return Container.start(client, created.getId(), removals);
    } catch (IOException | RuntimeException e) {
      throw new SandboxException("Docker did not start a container: " + reason(e), e);
    }
  }

  /** An engine that cannot set a limit starts the container anyway, and says so only here. */
  private void warn(String fromEngine) {
    String warning = "Docker warns: " + Printable.block(fromEngine.strip(), 400);
    if (fromEngine.contains("discarded")) {
      warning +=
          " Lockstep can then enforce that limit only by checking at intervals, "
              + "so a sudden rise in use can harm the machine."
              + " A rootless engine needs cgroup v2, with the memory and pids controllers delegated to its user.";
    } else if (fromEngine.contains("swap")) {
      warning += " To limit swap too, start Linux with swapaccount=1, or turn swap off.";
    }
    if (warnings.add(warning)) {
      notices.accept(warning);
    }
  }

  @Override
  public List<String> warnings() {
    return warnings.stream().sorted().toList();
  }

  private HostConfig confinement(int memoryMb) {
    return HostConfig.newHostConfig()
        .withNetworkMode("none")
        .withReadonlyRootfs(true)
        .withCapDrop(Capability.ALL)
        .withSecurityOpts(List.of("no-new-privileges"))
        .withTmpFs(memoryFileSystems())
        .withIpcMode("private")
        .withShmSize((long) Budget.MAX_DISK_MB << 20)
        .withPidsLimit((long) Budget.HARD_MAX_TASKS)
        .withMemory((long) memoryMb << 20)
        .withMemorySwap((long) memoryMb << 20)
        // The engine's log would keep what compilers print about hidden tests.
        .withLogConfig(new LogConfig(LogConfig.LoggingType.NONE))
        .withInit(false)
        .withAutoRemove(true)
        .withRuntime(runtime);
  }

  /** Podman names the owner in its own way, and by default fills /tmp and opens /var/tmp. */
  private Map<String, String> memoryFileSystems() {
    String writable = TMPFS + (podman ? "U,notmpcopyup" : "uid=65534,gid=65534");
    return podman
        ? Map.of(Wire.SUBMISSION, writable, Wire.SCRATCH, writable, "/var/tmp", "ro")
        : Map.of(Wire.SUBMISSION, writable, Wire.SCRATCH, writable);
  }

  static String reason(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    return String.valueOf(cause.getMessage()).strip();
  }

  @Override
  public void close() {
    removals.shutdown();
    try {
      removals.awaitTermination(30, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    engine.close();
  }
}
