package dev.lockstep.server.web;

import static java.util.Objects.requireNonNull;

import org.springframework.http.HttpStatus;

/** A request that is refused, with the reason in plain words for the person who made it. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final HttpStatus status;

  /** A refusal with any status. */
  public Refusal(HttpStatus status, String message) {
    super(message);
    this.status = status;
  }

  /** The input is wrong. */
  public static Refusal invalid(String message) {
    return new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, message);
  }

  /** The input is fine, but the current state does not allow it. */
  public static Refusal conflict(String message) {
    return new Refusal(HttpStatus.CONFLICT, message);
  }

  /** The caller may know of the thing, but not do this to it. */
  public static Refusal forbidden(String message) {
    return new Refusal(HttpStatus.FORBIDDEN, message);
  }

  /** One answer for what does not exist and for what the caller may not know of. */
  public static Refusal notFound(String what) {
    return new Refusal(HttpStatus.NOT_FOUND, "There is no such " + what + " that you can see.");
  }

  /** The HTTP status that reports it. */
  public HttpStatus status() {
    return status;
  }

  @Override
  public String getMessage() {
    return requireNonNull(super.getMessage());
  }
}
