package dev.lockstep.server.notice;

import org.jspecify.annotations.Nullable;

/**
 * Something to tell.
 *
 * @param link the path of the page that has the details
 * @param occasion names a lasting condition, so that each person is told once however often it is
 *     seen; null for an event
 */
public record Notice(String text, String link, @Nullable String occasion) {
  /** An event. */
  public static Notice of(String text, String link) {
    return new Notice(text, link, null);
  }
}
