package dev.lockstep.server.lti;

import dev.lockstep.server.database.Sql;
import dev.lockstep.server.lti.PlatformTrouble.Kind;
import java.net.URI;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What a platform answered. */
record PlatformReply(URI address, int status, java.net.http.HttpHeaders headers, String body) {
  private static final Pattern LINK = Pattern.compile("<([^<>]*)>([^<]*)");
  private static final Pattern NEXT = Pattern.compile("(?i);\\s*rel\\s*=\\s*\"?next\\b");
  private static final int LONGEST_QUOTE = 300;

  boolean isSuccess() {
    return status / 100 == 2;
  }

  /** Canvas reports its rate limit as a 403. */
  boolean isRateLimit() {
    return status == 429 || (status == 403 && says("rate limit"));
  }

  boolean says(String words) {
    return body.toLowerCase(Locale.ROOT).contains(words);
  }

  /** The body of a success. */
  JsonNode json() throws PlatformTrouble {
    if (!isSuccess()) {
      throw trouble();
    }
    try {
      // A PHP file that was saved with a byte-order mark puts one before every answer.
      return JsonMapper.shared().readTree(body.replaceFirst("^\uFEFF", ""));
    } catch (JacksonException e) {
      throw trouble(Kind.PASSING, "The platform's answer is not JSON.");
    }
  }

  /** The address of the next page of a list, if there is one. */
  Optional<String> nextPage() {
    return LINK.matcher(String.join(",", headers.allValues("Link")))
        .results()
        .filter(link -> NEXT.matcher(link.group(2)).find())
        .map(link -> link.group(1))
        .findFirst();
  }

  /** What a failure means, whatever was asked. */
  PlatformTrouble trouble() {
    if (isRateLimit()) {
      return trouble(Kind.PASSING, "The platform has asked Lockstep to slow down.");
    }
    if (status >= 500 || status == 408) {
      return trouble(Kind.PASSING, "The platform is not working at the moment.");
    }
    if (says("concluded")) {
      return trouble(Kind.LASTING, "The course has ended on the platform. Reopen it there.");
    }
    return trouble(
        Kind.LASTING,
        switch (status) {
          case 401, 403 ->
              "The platform does not allow this. Check there that the course is published, and"
                  + " that Lockstep may use grades and the list of members.";
          case 404 -> "The platform does not know this course. It may have ended or been deleted.";
          default -> "The platform refused the request.";
        });
  }

  /** An explanation, followed by the platform's own words. */
  PlatformTrouble trouble(Kind kind, String explanation) {
    String words = Sql.storable(body.strip().replaceAll("\\s+", " "));
    return new PlatformTrouble(
        kind,
        explanation
            + " It answered "
            + status
            + (words.isEmpty()
                ? "."
                : ": " + words.substring(0, Math.min(LONGEST_QUOTE, words.length()))));
  }
}
