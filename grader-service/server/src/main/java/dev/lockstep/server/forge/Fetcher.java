package dev.lockstep.server.forge;

import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.text.Printable;
import dev.lockstep.server.git.GitLimits;
import dev.lockstep.server.git.Snapshot;
import java.io.IOException;
import java.net.URISyntaxException;
import java.util.List;
import org.eclipse.jgit.errors.NoRemoteRepositoryException;
import org.eclipse.jgit.errors.TooLargeObjectInPackException;
import org.eclipse.jgit.errors.TransportException;
import org.eclipse.jgit.internal.storage.dfs.DfsRepositoryDescription;
import org.eclipse.jgit.internal.storage.dfs.InMemoryRepository;
import org.eclipse.jgit.lib.NullProgressMonitor;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.transport.FetchConnection;
import org.eclipse.jgit.transport.RefSpec;
import org.eclipse.jgit.transport.TagOpt;
import org.eclipse.jgit.transport.Transport;
import org.eclipse.jgit.transport.TransportHttp;
import org.eclipse.jgit.transport.URIish;
import org.eclipse.jgit.util.FS;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.stereotype.Component;

/**
 * Reads from a link's stored address into memory. Nothing is written to disk, and nothing is run.
 */
@Component
class Fetcher {
  private static final int SILENT_SECONDS = 20;
  private static final int BRANCH_DEPTH = 50;

  private final AllowedHosts hosts;
  private final Vault vault;

  Fetcher(AllowedHosts hosts, Vault vault) {
    this.hosts = hosts;
    this.vault = vault;
  }

  /** The id at the head of the link's branch; empty if there is no such branch. */
  String head(Link link) throws IOException {
    try (Repository scratch = scratch();
        Transport transport = open(scratch, link, connections(link));
        FetchConnection connection = transport.openFetch(List.of(branch(link)))) {
      Ref head = connection.getRef("refs/heads/" + link.branch());
      return head == null || head.getObjectId() == null ? "" : head.getObjectId().name();
    }
  }

  /**
   * The files of a commit.
   *
   * @throws IOException for trouble that may pass
   * @throws RefusedException if the commit is over a limit
   */
  FileTree files(Link link, String commit) throws IOException, RefusedException {
    try {
      return fetch(link, new RefSpec(commit), 1, commit);
    } catch (TransportException e) {
      // An older server gives out no commit by its id, but its branch may still hold it.
      return fetch(link, branch(link), BRANCH_DEPTH, commit);
    }
  }

  private FileTree fetch(Link link, RefSpec what, int depth, String commit)
      throws IOException, RefusedException {
    GuardedConnections connections = connections(link);
    try (Repository scratch = scratch();
        Transport transport = open(scratch, link, connections)) {
      transport.setDepth(depth);
      transport.fetch(NullProgressMonitor.INSTANCE, List.of(what));
      if (!scratch.getObjectDatabase().has(ObjectId.fromString(commit))) {
        throw new IOException("the repository has no such commit");
      }
      return Snapshot.of(scratch, ObjectId.fromString(commit), link.subfolder());
    } catch (TransportException e) {
      if (depth == 1
          && (connections.isOverTheLimit()
              || NestedExceptionUtils.getMostSpecificCause(e)
                  instanceof TooLargeObjectInPackException)) {
        throw new RefusedException(
            "The commit is over the limit of 20 MB, or has a file of over 10 MB. Leave out what your build makes.");
      }
      throw e;
    }
  }

  /** Why a conversation failed, in words for a student. */
  static String explain(IOException failure) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof NoRemoteRepositoryException
        || message.matches("(?is).*(authenticat|not authorized|not permitted).*")) {
      return "the forge does not show this repository. Check the address, and the token if it is private";
    }
    return Printable.line(
        String.valueOf(NestedExceptionUtils.getMostSpecificCause(failure).getMessage()));
  }

  private GuardedConnections connections(Link link) {
    return new GuardedConnections(
        hosts, link.origin(), link.token() == null ? null : vault.open(link.token()));
  }

  private static RefSpec branch(Link link) {
    return new RefSpec("refs/heads/" + link.branch());
  }

  private static Transport open(Repository scratch, Link link, GuardedConnections connections)
      throws IOException {
    try {
      TransportHttp transport =
          (TransportHttp) Transport.open(scratch, new URIish(link.url() + ".git"));
      transport.setHttpConnectionFactory(connections);
      transport.setTimeout(SILENT_SECONDS);
      transport.setTagOpt(TagOpt.NO_TAGS);
      return transport;
    } catch (URISyntaxException e) {
      throw new IOException("the address is not valid", e);
    }
  }

  private static Repository scratch() {
    return new InMemoryRepository(new DfsRepositoryDescription("fetch")) {
      @Override
      public ObjectInserter newObjectInserter() {
        return GitLimits.bounded(super.newObjectInserter());
      }

      /** HTTP transport asks for one, and a repository in memory has none. */
      @Override
      public FS getFS() {
        return FS.DETECTED;
      }
    };
  }
}
