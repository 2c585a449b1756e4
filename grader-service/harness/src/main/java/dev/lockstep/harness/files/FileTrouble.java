package dev.lockstep.harness.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Puts a failed file operation into words. Java's own message is often just the path. */
public final class FileTrouble {
  private FileTrouble() {}

  /** Such as {@code permission denied}. */
  public static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    return failure instanceof FileSystemException system
        ? Objects.requireNonNullElse(system.getReason(), "another file or folder is at that path")
        : String.valueOf(failure.getMessage());
  }
}
