package dev.lockstep.server.forge;

import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.files.SizeAdvice;
import dev.lockstep.harness.submission.SubmissionRules;
import dev.lockstep.harness.text.Printable;
import dev.lockstep.server.git.GitLimits;
import dev.lockstep.server.git.PackBudget;
import dev.lockstep.server.git.Snapshot;
import dev.lockstep.server.submission.Intake;
import java.io.IOException;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jgit.errors.TooLargeObjectInPackException;
import org.eclipse.jgit.errors.TransportException;
import org.eclipse.jgit.internal.storage.dfs.DfsRepositoryDescription;
import org.eclipse.jgit.internal.storage.dfs.InMemoryRepository;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.NullProgressMonitor;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectIdRef;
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
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.stereotype.Component;

/**
 * Reads from a link's stored address into memory. Nothing is written to disk, and nothing is run.
 */
@Component
class Fetcher {
  static final String TOKEN_REFUSED =
      "the forge refuses the token. It may have expired: link again with a new one";
  private static final String NOT_SHOWN =
      "the forge does not show this repository. Check the address, and the token if it is private";
  private static final int SILENT_SECONDS = 20;
  private static final int BRANCH_DEPTH = 50;

  private final AllowedHosts hosts;
  private final Vault vault;
  private final Throttle throttle;

  Fetcher(AllowedHosts hosts, Vault vault, Throttle throttle) {
    this.hosts = hosts;
    this.vault = vault;
    this.throttle = throttle;
  }

  /**
   * The branches of a link's repository.
   *
   * @param personWaits whether someone has asked for it, so that a refused token is tried sooner
   */
  Branches branches(Link link, boolean personWaits) throws IOException {
    GuardedConnections connections = connections(link, personWaits);
    try (Repository scratch = scratch();
        Transport transport = open(scratch, link, connections);
        FetchConnection connection =
            transport.openFetch(
                List.of(new RefSpec(Constants.R_HEADS + "*:" + Constants.R_HEADS + "*")),
                Constants.HEAD)) {
      noteSuccess(link, connections);
      return Branches.of(connection.getRefsMap());
    } catch (TransportException e) {
      throw judge(link, connections, e);
    }
  }

  /**
   * The files of a commit, checked as a submission.
   *
   * @throws IOException for a problem that may be temporary
   * @throws RefusedException if the commit is over a limit, or is not a valid submission
   */
  Intake.Checked files(Link link, String commit, SubmissionRules rules)
      throws IOException, RefusedException {
    ObjectId id = ObjectId.fromString(commit);
    try {
      return fetch(
          link, id, rules, 1, forge -> new ObjectIdRef.Unpeeled(Ref.Storage.NETWORK, commit, id));
    } catch (TransportException e) {
      // An older server gives out no commit by its id, but its branch may still hold it.
      return fetch(link, id, rules, BRANCH_DEPTH, forge -> forge.getRef(branch(link)));
    }
  }

  private Intake.Checked fetch(
      Link link,
      ObjectId commit,
      SubmissionRules rules,
      int depth,
      Function<FetchConnection, @Nullable Ref> wanted)
      throws IOException, RefusedException {
    GuardedConnections connections = connections(link, false);
    boolean connected = false;
    PackBudget budget = PackBudget.forFetch();
    try (budget;
        Repository scratch = scratch();
        Transport transport = open(scratch, link, connections)) {
      transport.setObjectChecker(budget);
      transport.setDepth(depth);
      try (FetchConnection forge = transport.openFetch(List.of(new RefSpec(branch(link))))) {
        connected = true;
        noteSuccess(link, connections);
        Ref want = wanted.apply(forge);
        if (want != null) {
          forge.fetch(NullProgressMonitor.INSTANCE, List.of(want), Set.of());
        }
      }
      if (!scratch.getObjectDatabase().has(commit)) {
        throw new IOException("the repository has no such commit");
      }
      return Intake.check(() -> Snapshot.of(scratch, commit, link.subfolder()), rules);
    } catch (TransportException e) {
      if (depth == 1
          && (connections.isOverTheLimit()
              || budget.isSpent()
              || NestedExceptionUtils.getMostSpecificCause(e)
                  instanceof TooLargeObjectInPackException)) {
        throw new RefusedException(
            "The commit is over the limit of 20 MB packed, 100 MB unpacked, or 10 MB for a file. "
                + SizeAdvice.ADVICE);
      }
      // Only a forge that has let us in, and then refused the commit, is worth asking another way.
      throw connected && !isRefusal(connections.lastStatus()) ? e : judge(link, connections, e);
    }
  }

  private static boolean isRefusal(int status) {
    return List.of(401, 403, 404, 429).contains(status);
  }

  private void noteSuccess(Link link, GuardedConnections connections) throws IOException {
    Throttle.Caller caller = caller(link);
    throttle.loginWorked(caller);
    connections.pauseAskedFor().ifPresent(pause -> throttle.pause(caller, pause));
  }

  /** Records what a failure means for the token, and says what it means for the student. */
  private ForgeTrouble judge(Link link, GuardedConnections connections, IOException failure)
      throws IOException {
    Throttle.Caller caller = caller(link);
    int status = connections.lastStatus();
    if (status == 401 && caller.hasToken()) {
      throttle.loginFailed(caller);
      return new ForgeTrouble(ForgeTrouble.Kind.LASTING, TOKEN_REFUSED, RateLimit.USUAL);
    }
    if (status == 429 || connections.pauseAskedFor().isPresent()) {
      Duration pause = connections.pauseAskedFor().orElse(RateLimit.USUAL);
      throttle.pause(caller, pause);
      return new ForgeTrouble(ForgeTrouble.Kind.PASSING, "the forge has asked for a pause", pause);
    }
    return isRefusal(status)
        ? new ForgeTrouble(ForgeTrouble.Kind.LASTING, NOT_SHOWN, RateLimit.USUAL)
        : new ForgeTrouble(ForgeTrouble.Kind.PASSING, explain(failure), Duration.ZERO);
  }

  /** Why a conversation failed, in words for a student. */
  static String explain(IOException failure) {
    if (failure instanceof ForgeTrouble) {
      return String.valueOf(failure.getMessage());
    }
    return Printable.line(
            String.valueOf(NestedExceptionUtils.getMostSpecificCause(failure).getMessage()))
        .replaceFirst("\\.$", "");
  }

  private Throttle.Caller caller(Link link) throws IOException {
    return Throttle.Caller.of("git", link, vault.tokenOf(link));
  }

  private GuardedConnections connections(Link link, boolean personWaits) throws IOException {
    throttle.requireLoginAllowed(caller(link), personWaits);
    return new GuardedConnections(hosts, link.origin(), vault.tokenOf(link));
  }

  private static String branch(Link link) {
    return "refs/heads/" + link.branch();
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
