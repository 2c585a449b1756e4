package dev.lockstep.server.files;

import static java.util.Objects.requireNonNullElse;

import dev.lockstep.harness.files.Archives;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.files.TreeBuilder;
import dev.lockstep.server.web.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;

/** Reads what an upload field received: one archive, several files, or a folder. */
public final class UploadedFiles {
  private UploadedFiles() {}

  /** The files, by way of the harness's bounded extractor. */
  public static FileTree read(@Nullable List<MultipartFile> field)
      throws IOException, RefusedException {
    // A browser sends a nameless empty part for a field in which nothing was chosen.
    List<MultipartFile> parts =
        requireNonNullElse(field, List.<MultipartFile>of()).stream()
            .filter(part -> !part.isEmpty() || !name(part).isEmpty())
            .toList();
    if (parts.isEmpty()) {
      throw Refusal.invalid(
          "No file arrived. Choose one first; with the API, send it in the field \"file\".");
    }
    if (parts.size() == 1 && !name(parts.get(0)).matches("(.*/)?run(\\.sh)?")) {
      return Archives.unpack(parts.get(0).getBytes());
    }
    TreeBuilder tree = new TreeBuilder();
    for (MultipartFile part : parts) {
      try (InputStream content = part.getInputStream()) {
        tree.addFile(name(part), content, false);
      }
    }
    return tree.build();
  }

  private static String name(MultipartFile part) {
    return requireNonNullElse(part.getOriginalFilename(), "");
  }
}
