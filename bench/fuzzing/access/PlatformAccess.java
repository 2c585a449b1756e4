package dev.lockstep.server.lti;

import java.net.URI;
import java.net.http.HttpHeaders;
import java.util.List;
import java.util.Map;

/** Lets the fuzzer reach the readers of a platform's JSON, which are not public. */
public final class PlatformAccess {
  private static final Platform PLATFORM =
      new Platform(1, "", "", "", List.of(), "", "", "", "", "", true, true);

  private PlatformAccess() {}

  public static String members(String body) {
    try {
      return PlatformRoster.studentsIn(List.of(reply(body).json())).stream()
          .map(user -> user.asPerson(PLATFORM))
          .toList()
          .toString();
    } catch (PlatformTrouble refused) {
      return refused.getMessage();
    }
  }

  public static String launch(String claims) {
    try {
      Launch launch = new Launch(PLATFORM, reply(claims).json()).complete();
      return launch.user().asPerson(PLATFORM)
          + launch.contextTitle()
          + launch.assignment()
          + launch.membersUrl()
          + launch.user().role();
    } catch (PlatformTrouble refused) {
      return refused.getMessage();
    }
  }

  private static PlatformReply reply(String body) {
    return new PlatformReply(URI.create(""), 200, HttpHeaders.of(Map.of(), (a, b) -> true), body);
  }
}
