package dev.lockstep.harness.submission;

import dev.lockstep.harness.files.Archives;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.text.Printable;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A student's files, with a {@code run} script at the top. */
public final class Submission {
  private static final List<String> RUN = List.of("run", "run.sh");
  private static final List<String> BUILD = List.of("build", "build.sh");
  private static final int FILES_LISTED = 8;

  private final FileTree files;
  private final String runScript;

  private Submission(FileTree files, String runScript) {
    this.files = files;
    this.runScript = runScript;
  }

  /** Steps into any wrapping folder and checks the layout. */
  public static Submission of(FileTree received) throws RefusedException {
    FileTree files = received.unwrapTo(RUN);
    return new Submission(
        files, first(files, RUN).orElseThrow(() -> new RefusedException(missingRun(files))));
  }

  /** The files as they were sent. */
  public FileTree files() {
    return files;
  }

  /** The files as they enter the sandbox, with scripts made fit to run on Linux. */
  public FileTree runnableFiles() {
    var mended = new TreeMap<>(files.files());
    mended.replaceAll(
        (path, file) -> Scripts.mend(path, file, RUN.contains(path) || BUILD.contains(path)));
    return new FileTree(mended);
  }

  /** The command to which a phase and a file are added. */
  public String runCommand() {
    return "./" + runScript;
  }

  /** The command that builds it, whatever build output came along; empty if it needs no build. */
  public List<String> buildCommand() {
    return first(files, BUILD)
        .map(script -> List.of("./" + script))
        .or(() -> first(files, Scripts.MAKEFILES).map(makefile -> List.of("make", "-B")))
        .orElse(List.of());
  }

  private static Optional<String> first(FileTree files, List<String> names) {
    return names.stream().filter(files::has).findFirst();
  }

  private static String missingRun(FileTree files) {
    String need = "A submission needs a script named 'run' at its top";
    List<String> paths = files.paths();
    if (paths.isEmpty()) {
      return need + ", and this one holds no files.";
    }
    for (String path : paths) {
      if (path.matches("(?is)(.*/)?run(\\.(sh|py|txt|bat|cmd))?")) {
        return need + ". There is " + Printable.quote(path) + ": rename or move it.";
      }
    }
    if (paths.size() == 1 && files.bytes(paths.get(0)).filter(Archives::isArchive).isPresent()) {
      return need + ". This one holds only another archive: send that one instead.";
    }
    return need
        + ". Received: "
        + paths.stream().limit(FILES_LISTED).map(Printable::quote).collect(Collectors.joining(", "))
        + (paths.size() > FILES_LISTED ? " and " + (paths.size() - FILES_LISTED) + " more." : ".");
  }
}
