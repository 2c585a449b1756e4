package dev.lockstep.server.git;

import static java.util.stream.Collectors.joining;

import dev.lockstep.harness.files.FileTree;
import dev.lockstep.server.account.Account;
import dev.lockstep.server.assignment.Contents;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Teams;
import dev.lockstep.server.database.Secrets;
import dev.lockstep.server.web.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheBuilder;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.internal.storage.dfs.DfsRepositoryDescription;
import org.eclipse.jgit.internal.storage.dfs.InMemoryRepository;
import org.eclipse.jgit.internal.storage.file.FileRepository;
import org.eclipse.jgit.lib.CommitBuilder;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.ProgressMonitor;
import org.eclipse.jgit.lib.RefUpdate;
import org.eclipse.jgit.lib.Repository;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/**
 * A bare repository in the data folder for each team and assignment. It is named after the team's
 * members, so no change of teams ever shows someone the work of a team that they were not in.
 */
@Component
class HostedRepositories {
  static final String MAIN = "refs/heads/main";

  private static final long MAX_BYTES = 100 << 20;

  private final Path folder;
  private final Teams teams;
  private final Contents contents;

  HostedRepositories(@Value("${lockstep.data}") String data, Teams teams, Contents contents) {
    this.folder = Path.of(data, "git");
    this.teams = teams;
    this.contents = contents;
    GitLimits.ignoreTheMachinesSettings();
  }

  /**
   * For a clone: the starter files until the first push. The real repository starts empty, so the
   * first push may equally come from a history of the student's own.
   */
  Repository forReading(Coursework work, long accountId) throws IOException {
    if (Files.isDirectory(pathOf(work, accountId))) {
      Repository own = forWriting(work, accountId);
      if (own.getRefDatabase().hasRefs()) {
        return own;
      }
      own.close();
    }
    return starter(contents.of(work.version()).starter());
  }

  synchronized Repository forWriting(Coursework work, long accountId) throws IOException {
    Path path = pathOf(work, accountId);
    if (!Files.isDirectory(path)) {
      Files.createDirectories(path.getParent());
      Path draft = Files.createTempDirectory(path.getParent(), "draft");
      try (Repository fresh = new FileRepository(draft.toFile())) {
        fresh.create(true);
        fresh.updateRef(Constants.HEAD).link(MAIN);
      }
      Files.move(draft, path);
    }
    return new FileRepository(path.toFile()) {
      @Override
      public ObjectInserter newObjectInserter() {
        return GitLimits.bounded(super.newObjectInserter());
      }

      /** Repacking would search for deltas in the web heap, and move files under a backup. */
      @Override
      public void autoGC(ProgressMonitor monitor) {}
    };
  }

  /** Refuses further pushes to a repository that has outgrown its limit. */
  void checkRoom(Repository repository) throws IOException {
    try (Stream<Path> files = Files.walk(repository.getDirectory().toPath())) {
      if (files.mapToLong(file -> file.toFile().length()).sum() > MAX_BYTES) {
        throw Refusal.forbidden(
            "This repository is over its limit of "
                + (MAX_BYTES >> 20)
                + " MB. Hand in by upload instead.");
      }
    }
  }

  /** By ids alone, since the order of names depends on the database's locale. */
  private Path pathOf(Coursework work, long accountId) {
    String members =
        teams.teamOf(work, accountId).stream()
            .map(Account::id)
            .sorted()
            .map(String::valueOf)
            .collect(joining("-"));
    return folder
        .resolve(String.valueOf(work.id()))
        .resolve(Secrets.hash(members).substring(0, 32) + ".git");
  }

  /** The author and the date are fixed, so the same files always give the same commit. */
  private static Repository starter(FileTree files) throws IOException {
    Repository repository = new InMemoryRepository(new DfsRepositoryDescription("starter"));
    try (ObjectInserter objects = repository.newObjectInserter()) {
      DirCache index = DirCache.newInCore();
      DirCacheBuilder entries = index.builder();
      for (Map.Entry<String, FileTree.File> file : files.files().entrySet()) {
        DirCacheEntry entry = new DirCacheEntry(file.getKey());
        entry.setFileMode(
            file.getValue().executable() ? FileMode.EXECUTABLE_FILE : FileMode.REGULAR_FILE);
        entry.setObjectId(objects.insert(Constants.OBJ_BLOB, file.getValue().bytes()));
        entries.add(entry);
      }
      entries.finish();
      PersonIdent author =
          new PersonIdent(
              "Lockstep",
              "lockstep@example.invalid",
              Instant.parse("2020-01-01T00:00:00Z"),
              ZoneOffset.UTC);
      CommitBuilder commit = new CommitBuilder();
      commit.setTreeId(index.writeTree(objects));
      commit.setAuthor(author);
      commit.setCommitter(author);
      commit.setMessage("Add the starter files\n");
      RefUpdate main = repository.updateRef(MAIN);
      main.setNewObjectId(objects.insert(commit));
      objects.flush();
      main.update();
      repository.updateRef(Constants.HEAD).link(MAIN);
    }
    return repository;
  }
}
