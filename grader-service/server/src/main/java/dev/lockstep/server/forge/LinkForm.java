package dev.lockstep.server.forge;

import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Refusal;
import java.util.List;
import java.util.Optional;
import org.eclipse.jgit.lib.Repository;

/** A link as it is typed or imported. The branch, the subfolder and the token may be blank. */
record LinkForm(String forge, String url, String branch, String subfolder, String token) {
  static final int MAX_NAME = 200;

  Forge validForge() {
    return Input.choice("The forge", forge.replaceFirst("(?i)forgejo", "gitea"), Forge.class);
  }

  /**
   * If the branch is blank, a guess at the default branch, used until the repository has been read.
   */
  String validBranch() {
    String name = branch.isBlank() ? "main" : Input.text("The branch", branch, MAX_NAME);
    if (!Repository.isValidRefName("refs/heads/" + name)) {
      throw Refusal.invalid("\"" + name + "\" cannot be the name of a branch.");
    }
    return name;
  }

  String validSubfolder() {
    String folder =
        (subfolder.isBlank() ? "" : Input.text("The subfolder", subfolder, MAX_NAME))
            .replace('\\', '/')
            .replaceAll("^(\\.?/)+|/+$|^\\.$", "");
    if (List.of(folder.split("/", -1)).contains("..") || folder.contains("//")) {
      throw Refusal.invalid(
          "The subfolder must be a path inside the repository, such as labs/scanner.");
    }
    return folder;
  }

  Optional<String> validToken() {
    if (!token.strip().matches("[!-~]{0,1000}")) {
      throw Refusal.invalid(
          "The token contains a space or another character that tokens cannot have.");
    }
    return token.isBlank() ? Optional.empty() : Optional.of(token.strip());
  }

  /** Keeps the token out of logs. */
  @Override
  public String toString() {
    return "a link";
  }
}
