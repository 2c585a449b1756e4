package dev.lockstep.server.mail;

/**
 * A message in plain text.
 *
 * @param withLink whether a new password link for the account is added at its end, as it is sent
 */
public record Letter(
    long accountId, long courseId, String address, String subject, String body, boolean withLink) {}
