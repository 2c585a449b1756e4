package dev.lockstep.server.backup;

import dev.lockstep.server.git.GitLimits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jgit.errors.CorruptObjectException;
import org.eclipse.jgit.errors.MissingObjectException;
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

  /** Each is in a folder for its assignment. Web processes may share the top folder by a link. */
  static List<Path> repositoriesIn(Path folder) throws IOException {
    if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      return List.of();
    }
    Path real = folder.toRealPath();
    try (Stream<Path> paths = Files.walk(real, 2, FileVisitOption.FOLLOW_LINKS)) {

      return paths
          .filter(path -> path.toString().endsWith(".git"))
          .map(path -> folder.resolve(real.relativize(path)))
          .sorted()
          .toList();
    }
  }

  static void write(Path folder, OutputStream bundle) throws IOException {
    try (Repository repository = open(folder)) {
      var writer = new BundleWriter(repository);
      for (Ref ref : repository.getRefDatabase().getRefsByPrefix(Constants.R_REFS)) {
        writer.include(ref);
      }
      writer.writeBundle(NullProgressMonitor.INSTANCE, bundle);
    } catch (MissingObjectException | CorruptObjectException e) {
      throw new IOException(
          "The repository "
              + folder
              + " is damaged ("
              + e.getMessage()
              + "). Move it away: its submissions are in the database.",
          e);
    }
  }

  static void read(InputStream bundle, Path folder) throws IOException {
    try (Repository repository = open(folder)) {
      repository.create(true);
      // Otherwise the fetch starts a collector, which would still be at work when the folder is
      // moved.
      repository.getConfig().setBoolean("gc", null, "autoDetach", false);
      repository.getConfig().save();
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
