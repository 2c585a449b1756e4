package dev.lockstep.server.backup;

import dev.lockstep.server.git.GitLimits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.NullProgressMonitor;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.transport.BundleWriter;
import org.eclipse.jgit.transport.RefSpec;
import org.eclipse.jgit.transport.TransportBundleStream;
import org.eclipse.jgit.transport.URIish;

/** Hosted repositories as git bundles, which are whole even if a push arrives meanwhile. */
final class Bundles {
  static {
    GitLimits.ignoreTheMachinesSettings();
  }

  private Bundles() {}

  /** Each lies in a folder for its assignment. */
  static List<Path> repositoriesIn(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.walk(folder, 2)) {
      return paths.filter(path -> path.toString().endsWith(".git")).sorted().toList();
    }
  }

  static void write(Path folder, OutputStream bundle) throws IOException {
    try (Repository repository = open(folder)) {
      var writer = new BundleWriter(repository);
      for (Ref ref : repository.getRefDatabase().getRefsByPrefix(Constants.R_REFS)) {
        writer.include(ref);
      }
      writer.writeBundle(NullProgressMonitor.INSTANCE, bundle);
    }
  }

  static void read(InputStream bundle, Path folder) throws IOException {
    try (Repository repository = open(folder)) {
      repository.create(true);
      repository.updateRef(Constants.HEAD).link(Constants.R_HEADS + "main");
      try (var transport = new TransportBundleStream(repository, new URIish(), bundle)) {
        transport.fetch(NullProgressMonitor.INSTANCE, List.of(new RefSpec("+refs/*:refs/*")));
      }
    }
  }

  private static Repository open(Path folder) throws IOException {
    return new FileRepositoryBuilder().setGitDir(folder.toFile()).setBare().build();
  }
}
