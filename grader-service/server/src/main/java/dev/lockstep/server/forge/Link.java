package dev.lockstep.server.forge;

import java.net.URI;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/**
 * A repository that hands in for a student and their team.
 *
 * @param url with no {@code .git} at its end
 * @param secret sealed by the {@link Vault}, as is the token
 * @param seenHead the branch's head at the last check; empty if it had none, null before any check
 * @param followsDefault whether the branch is the repository's default, as last seen
 * @param trouble why the last check found no commit; empty if it found one
 * @param movedApi the repository's address in the forge's API, if it has been renamed
 */
record Link(
    long id,
    long assignmentId,
    long accountId,
    String username,
    boolean active,
    Forge forge,
    String url,
    String branch,
    String subfolder,
    String hook,
    String secret,
    @Nullable String token,
    @Nullable String seenHead,
    OffsetDateTime changedAt,
    boolean followsDefault,
    String trouble,
    @Nullable String movedApi) {

  String origin() {
    return AllowedHosts.originOf(URI.create(url));
  }

  /** Such as {@code owner/name}. */
  String project() {
    return url.substring(origin().length() + 1);
  }
}
