package dev.lockstep.harness.sandbox;

import dev.lockstep.harness.text.Printable;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A way to run student code that has passed its self-test. Thread-safe. */
public final class Sandbox implements AutoCloseable {
  /** The kinds of sandbox. */
  public enum Kind {
    DOCKER,
    BUBBLEWRAP
  }

  /** What an assignment with the usual limits asks for. */
  private static final Spares.Shape USUAL = new Spares.Shape(Toolset.STANDARD, 1_024);

  private final Kind kind;
  private final Spares spares;
  private final Launcher launcher;
  private final List<String> missingTools;

  private Sandbox(Kind kind, Launcher launcher, List<String> missingTools) {
    this.kind = kind;
    this.launcher = launcher;
    this.spares = new Spares(launcher);
    this.missingTools = missingTools;
  }

  /**
   * The sandbox asked for, or else the one that {@code LOCKSTEP_SANDBOX} names, or else Docker
   * where an engine answers and bubblewrap where none does. There is no way to grade without one.
   *
   * @param notices told of slow steps and missing tools
   */
  public static Sandbox choose(@Nullable Kind kind, Consumer<String> notices)
      throws SandboxException {
    return choose(kind, System.getenv(), notices);
  }

  /** As above, with the settings given in place of the environment's. */
  static Sandbox choose(
      @Nullable Kind kind, Map<String, String> environment, Consumer<String> notices)
      throws SandboxException {
    Kind wanted = kind != null ? kind : named(setting(environment, "LOCKSTEP_SANDBOX"));
    if (wanted != null) {
      return tested(
          wanted,
          wanted == Kind.DOCKER ? new Docker(environment, notices) : new Bubblewrap(environment),
          notices);
    }
    boolean engineAnswers = false;
    try {
      var docker = new Docker(environment, notices);
      engineAnswers = true;
      return tested(Kind.DOCKER, docker, notices);
    } catch (SandboxException noDocker) {
      // An operator who asked for a stronger runtime must not get a weaker sandbox without knowing
      // it.
      if (setting(environment, "LOCKSTEP_DOCKER_RUNTIME") != null) {
        throw noDocker;
      }
      if (engineAnswers) {
        notices.accept(noDocker.getMessage() + " Trying bubblewrap instead.");
      }
      try {
        return tested(Kind.BUBBLEWRAP, new Bubblewrap(environment), notices);
      } catch (SandboxException noBubblewrap) {
        throw new SandboxException(
            "There is no sandbox, and nothing is graded without one. %s %s"
                .formatted(noDocker.getMessage(), noBubblewrap.getMessage()));
      }
    }
  }

  private static Sandbox tested(Kind kind, Launcher launcher, Consumer<String> notices)
      throws SandboxException {
    Session first = null;
    try {
      first = Session.open(launcher, USUAL.tools(), USUAL.memoryMb());
      List<String> missing = SelfTest.run(first);
      if (!missing.isEmpty()) {
        notices.accept(
            "The sandbox does not have "
                + String.join(", ", missing)
                + ". Submissions that need them will not be graded until they are installed.");
      }
      var sandbox = new Sandbox(kind, launcher, missing);
      sandbox.spares.add(USUAL, first);
      return sandbox;
    } catch (SandboxException e) {
      if (first != null) {
        first.close();
      }
      launcher.close();
      throw Remedies.addTo(e);
    }
  }

  private static @Nullable Kind named(@Nullable String name) throws SandboxException {
    if (name == null) {
      return null;
    }
    for (Kind kind : Kind.values()) {
      if (kind.name().equalsIgnoreCase(name)) {
        return kind;
      }
    }
    throw new SandboxException(
        "LOCKSTEP_SANDBOX is " + Printable.quote(name) + ", but must be docker or bubblewrap.");
  }

  /** Compose passes a variable that is not set as an empty one. */
  static @Nullable String setting(Map<String, String> environment, String name) {
    String value = environment.getOrDefault(name, "").strip();
    return value.isEmpty() ? null : value;
  }

  public Kind kind() {
    return kind;
  }

  /** Limits that this machine does not enforce as it should, each with its remedy. */
  public List<String> warnings() {
    return launcher.warnings();
  }

  /** Of the tools that students are promised, those that are not there. */
  public List<String> missingTools() {
    return missingTools;
  }

  /**
   * Gives one that has never been used.
   *
   * @param memoryMb the most that the commands in it are allowed at one time
   */
  public Session open(Toolset tools, int memoryMb) throws SandboxException {
    return spares.take(new Spares.Shape(tools, memoryMb));
  }

  /** Starts some in the background, for later calls of {@link #open}. */
  public void openAhead(Toolset tools, int memoryMb, int count) {
    spares.provide(new Spares.Shape(tools, memoryMb), count);
  }

  /**
   * Keeps up to the given number waiting, like those that were used last. Call it every few
   * seconds.
   */
  public void keepSpares(int count) {
    spares.keep(count);
  }

  @Override
  public void close() {
    spares.close();
    launcher.close();
  }
}
