package dev.lockstep.server.files;

import dev.lockstep.harness.files.FileTree;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/** Lockstep's own source code that anyone can download, and so could hand in. */
public final class PublishedCode {
  private PublishedCode() {}

  public static FileTree referenceCompiler() {
    return read("lockstep/published/reference/");
  }

  public static FileTree examples() {
    return read("lockstep/published/examples/");
  }

  private static FileTree read(String folder) {
    Map<String, FileTree.File> files = new TreeMap<>();
    try {
      for (Resource file :
          new PathMatchingResourcePatternResolver().getResources("classpath*:" + folder + "**")) {
        if (file.isReadable()) {
          String address = file.getURL().toString();
          files.put(
              address.substring(address.lastIndexOf(folder) + folder.length()),
              new FileTree.File(file.getContentAsByteArray(), false));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new FileTree(files);
  }
}
