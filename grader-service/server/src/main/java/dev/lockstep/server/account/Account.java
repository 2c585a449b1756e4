package dev.lockstep.server.account;

/**
 * Someone who can sign in.
 *
 * @param admin whether they act as an instructor in every course
 */
public record Account(long id, String username, boolean admin) {}
