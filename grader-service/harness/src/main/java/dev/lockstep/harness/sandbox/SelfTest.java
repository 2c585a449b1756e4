package dev.lockstep.harness.sandbox;

import dev.lockstep.harness.text.Printable;
import dev.lockstep.supervisor.wire.Budget;
import dev.lockstep.supervisor.wire.CommandResult;
import dev.lockstep.supervisor.wire.Request;
import java.util.List;

/** Looks at a sandbox from the inside before any submission does. */
final class SelfTest {
  /** Little memory, so that a sandbox that overstates what a command uses is found out here. */
  private static final Budget BUDGET = new Budget(10_000, 20_000, 32, 1 << 16);

  /** The supervisor has checked by now that it is process 1, is not root and has its filter. */
  private static final String SCRIPT =
      """
      fail() { echo "$1" >&2; exit 1; }
      [ "$(wc -l </proc/net/route)" -le 1 ] || fail "it has a network"
      for folder in / /usr /usr/bin /etc /dev; do
        [ ! -w "$folder" ] || fail "$folder is writable"
      done
      grep -q '^VmRSS' /proc/self/status || fail "/proc does not show memory use"
      printf '#!/bin/sh\\n' >probe && chmod +x probe && ./probe || fail "built programs cannot run"
      for tool in bash javac gcc g++ make flex bison python3; do
        command -v "$tool" >/dev/null || echo "$tool"
      done
      """;

  private SelfTest() {}

  /** Returns the promised tools that are missing. It leaves the sandbox unchanged. */
  static List<String> run(Session session) throws SandboxException {
    var request =
        new Request(Request.Kind.CASE, List.of(), List.of("sh", "-c", SCRIPT), new byte[0], BUDGET);
    try {
      CommandResult result = session.run(request);
      if (!result.succeeded()) {
        String complaint = Printable.line(Printable.decode(result.stderr()).strip());
        throw new SandboxException(
            "The sandbox failed its self-test (" + result.ending() + "): " + complaint);
      }
      return Printable.decode(result.stdout()).lines().toList();
    } catch (Session.LostException e) {
      throw new SandboxException("The sandbox was killed during its self-test.", e);
    }
  }
}
