package dev.lockstep.harness.files;

import dev.lockstep.harness.text.Printable;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * What to leave out of files that are over a limit. It is nearly always one folder that a tool
 * made.
 */
public final class SizeAdvice {
  /** For when the files cannot be looked at. */
  public static final String ADVICE =
      "Leave out build output and downloaded packages: folders such as target, build, "
          + "node_modules and .venv."
          + " If you use git, this packs only what you have committed: git archive -o mine.zip HEAD";

  private static final String PACKAGES =
      "It contains downloaded packages. Leave it out. The grader has no network. "
          + "If you need a package, send only that package with your source.";
  private static final String OUTPUT =
      "Your build makes it, and the grader builds your source again. Leave it out.";
  private static final Set<String> PACKAGE_FOLDERS =
      Set.of(
          "node_modules",
          ".venv",
          "venv",
          "env",
          "site-packages",
          "vendor",
          "_opam",
          ".m2",
          ".cargo",
          ".conda",
          ".tox");
  private static final Pattern OUTPUT_FOLDER =
      Pattern.compile(
          "target|_?build|\\.build|out|obj|dist|dist-newstyle|\\.stack-work|\\.gradle|cmake-build-.*|\\.?zig-(cache|out)");

  private SizeAdvice() {}

  /** Advice that names the folder with the greatest weight, given the weight of each file. */
  static String advice(Map<String, Integer> weights) {
    Map<String, Long> byFolder = new TreeMap<>();
    weights.forEach((path, weight) -> byFolder.merge(folderOf(path), (long) weight, Long::sum));
    String heaviest = Collections.max(byFolder.entrySet(), Map.Entry.comparingByValue()).getKey();
    if (heaviest.isEmpty()) {
      return ADVICE;
    }
    boolean packages = PACKAGE_FOLDERS.contains(heaviest.substring(heaviest.lastIndexOf('/') + 1));
    return "The largest part is the folder "
        + Printable.quote(heaviest)
        + ". "
        + (packages ? PACKAGES : OUTPUT)
        + " If you use git, add it to .gitignore, and take it out with git rm -r --cached.";
  }

  /** The outermost folder on a path that a tool has made; empty if there is none. */
  private static String folderOf(String path) {
    for (int start = 0, end; (end = path.indexOf('/', start)) >= 0; start = end + 1) {
      String name = path.substring(start, end);
      if (PACKAGE_FOLDERS.contains(name) || OUTPUT_FOLDER.matcher(name).matches()) {
        return path.substring(0, end);
      }
    }
    return "";
  }
}
