package dev.lockstep.harness.submission;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.harness.files.FileTree;
import java.util.List;

/** Undoes what Windows editors and zip tools do to scripts and Makefiles. */
final class Scripts {
  static final List<String> MAKEFILES = List.of("GNUmakefile", "makefile", "Makefile");

  // Bytes are handled as Latin-1, which leaves every other byte as it was.
  private static final String UTF_8_MARK = "\u00ef\u00bb\u00bf";
  private static final String ELF = "\u007fELF";

  private Scripts() {}

  static FileTree.File mend(String path, FileTree.File file, boolean isEntryPoint) {
    byte[] bytes = file.bytes();
    String head = new String(bytes, 0, Math.min(bytes.length, 8), ISO_8859_1);
    if (head.startsWith(ELF)) {
      return new FileTree.File(bytes, true);
    }
    String name = path.substring(path.lastIndexOf('/') + 1);
    boolean isScript =
        isEntryPoint || name.endsWith(".sh") || head.replace(UTF_8_MARK, "").startsWith("#!");
    if (!isScript && !MAKEFILES.contains(name) && !name.endsWith(".mk")) {
      return file;
    }
    if (head.startsWith("\u00ff\u00fe") || head.startsWith("\u00fe\u00ff")) {
      bytes = new String(bytes, UTF_16).getBytes(UTF_8);
    }
    String text = new String(bytes, ISO_8859_1);
    // A NUL marks a script with a binary payload, such as an executable jar.
    if (text.indexOf('\0') < 0) {
      text = text.substring(text.startsWith(UTF_8_MARK) ? UTF_8_MARK.length() : 0);
      text = text.replace("\r\n", "\n");
    }
    if (isEntryPoint && !text.startsWith("#!")) {
      text = "#!/bin/bash\n" + text;
    }
    return new FileTree.File(text.getBytes(ISO_8859_1), isScript || file.executable());
  }
}
