package dev.lockstep.server.git;

import static dev.lockstep.server.web.Audience.MEMBER;
import static dev.lockstep.server.web.Audience.STAFF;

import dev.lockstep.harness.files.SizeAdvice;
import dev.lockstep.harness.text.Printable;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.EvenIfArchived;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.submission.Intake;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.io.input.BoundedInputStream;
import org.eclipse.jgit.errors.LargeObjectException;
import org.eclipse.jgit.errors.PackProtocolException;
import org.eclipse.jgit.errors.TooLargeObjectInPackException;
import org.eclipse.jgit.errors.TooLargePackException;
import org.eclipse.jgit.errors.UnpackException;
import org.eclipse.jgit.internal.submodule.SubmoduleValidator.SubmoduleValidationException;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.pack.PackConfig;
import org.eclipse.jgit.transport.PacketLineOut;
import org.eclipse.jgit.transport.ReceivePack;
import org.eclipse.jgit.transport.RefAdvertiser.PacketLineOutRefAdvertiser;
import org.eclipse.jgit.transport.UploadPack;
import org.eclipse.jgit.util.TemporaryBuffer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

/**
 * Git's smart HTTP protocol (gitprotocol-http). These are ordinary routes, not JGit's servlet, so
 * the same gates guard them as everything else.
 */
@Controller
@Allowed(MEMBER)
@RequestMapping("/git/{course}")
class SmartHttp {
  private static final Logger LOG = LoggerFactory.getLogger(SmartHttp.class);
  private static final String FETCH = "git-upload-pack";
  private static final String PUSH = "git-receive-pack";
  private static final int MAX_COMMAND_BYTES = 1 << 16;
  private static final int MAX_WANTS_BYTES = 1 << 20;

  /** Enough for JGit to find that a pack is over its limit, and say so. */
  private static final int MAX_PUSH_BYTES = GitLimits.MAX_PACK_BYTES + (1 << 20);

  private final HostedRepositories repositories;
  private final Members members;
  private final Intake intake;
  private final PushMessages messages;

  SmartHttp(
      HostedRepositories repositories, Members members, Intake intake, PushMessages messages) {
    this.repositories = repositories;
    this.members = members;
    this.intake = intake;
    this.messages = messages;
  }

  @GetMapping("/{assignment}.git/info/refs")
  void advertise(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestParam String service,
      HttpServletResponse response)
      throws IOException {
    if (service.equals(PUSH) && !visit.preview()) {
      // Git prints the reason only if this first request is the one that is refused.
      visit.course().requireWritable();
      try (Repository repository = repositories.forWriting(work, visit.account().id())) {
        repositories.checkRoom(repository);
        new ReceivePack(repository).sendAdvertisedRefs(advertiser(PUSH, response));
      }
    } else {
      advertiseForFetch(repositories.forReading(work, visit.account().id()), service, response);
    }
  }

  @Allowed(STAFF)
  @GetMapping("/{assignment}/{username}.git/info/refs")
  void advertiseToStaff(
      @RequestAttribute Coursework work,
      @PathVariable String username,
      @RequestParam String service,
      HttpServletResponse response)
      throws IOException {
    advertiseForFetch(ofStudent(work, username), service, response);
  }

  @GetMapping("/{assignment}/earlier/{id}.git/info/refs")
  void advertiseEarlier(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @PathVariable long id,
      @RequestParam String service,
      HttpServletResponse response)
      throws IOException {
    advertiseForFetch(repositories.earlier(visit, work, id), service, response);
  }

  @EvenIfArchived
  @PostMapping("/{assignment}/earlier/{id}.git/" + FETCH)
  void fetchEarlier(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @PathVariable long id,
      HttpServletRequest request,
      HttpServletResponse response)
      throws IOException {
    send(repositories.earlier(visit, work, id), request, response);
  }

  @EvenIfArchived
  @PostMapping("/{assignment}.git/" + FETCH)
  void fetch(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      HttpServletRequest request,
      HttpServletResponse response)
      throws IOException {
    send(repositories.forReading(work, visit.account().id()), request, response);
  }

  @Allowed(STAFF)
  @EvenIfArchived
  @PostMapping("/{assignment}/{username}.git/" + FETCH)
  void fetchAsStaff(
      @RequestAttribute Coursework work,
      @PathVariable String username,
      HttpServletRequest request,
      HttpServletResponse response)
      throws IOException {
    send(ofStudent(work, username), request, response);
  }

  @PostMapping("/{assignment}.git/" + PUSH)
  void push(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      HttpServletRequest request,
      HttpServletResponse response)
      throws IOException {
    // A slow sender must not keep others waiting, so nothing is unpacked until all has arrived.
    var whole = new TemporaryBuffer.LocalFile(null, MAX_COMMAND_BYTES);
    try {
      try (whole) {
        whole.copy(body(PUSH, request, MAX_PUSH_BYTES));
      }
      try (InputStream body = whole.openInputStream()) {
        receive(visit, work, body, response);
      }
    } catch (IOException e) {
      throw unlessGarbled(e);
    } finally {
      whole.destroy();
    }
  }

  /** With Git LFS installed, git asks here before it pushes, and prints the message. */
  @PostMapping("/{assignment}.git/info/lfs/objects/batch")
  ResponseEntity<Map<String, String>> largeFiles() {
    return ResponseEntity.unprocessableContent()
        .contentType(MediaType.parseMediaType("application/vnd.git-lfs+json"))
        .body(
            Map.of(
                "message",
                "Lockstep does not store Git LFS files, so nothing is handed in. Make them ordinary files with:"
                    + " git lfs migrate export --everything --include='*'. Or hand in without their content: git push --no-verify"));
  }

  private void receive(Visit visit, Coursework work, InputStream body, HttpServletResponse response)
      throws IOException {
    Push push = new Push(visit, work, Instant.now(), intake, messages);
    try (Repository repository = repositories.forWriting(work, visit.account().id());
        PackBudget budget = PackBudget.forPush()) {
      repositories.checkRoom(repository);
      ReceivePack git = receiver(repository, budget);
      git.setBiDirectionalPipe(false);
      git.setObjectChecker(budget);
      git.setMaxCommandBytes(MAX_COMMAND_BYTES);
      git.setMaxPackSizeLimit(GitLimits.MAX_PACK_BYTES);
      git.setMaxObjectSizeLimit(GitLimits.MAX_OBJECT_BYTES);
      git.setPreReceiveHook(
          (receiver, commands) -> {
            budget.endTurn();
            push.onPreReceive(receiver, commands);
          });
      git.setPostReceiveHook(push);
      response.setContentType("application/x-" + PUSH + "-result");
      git.receive(body, response.getOutputStream(), null);
    } catch (UnpackException | PackProtocolException | EOFException e) {
      LOG.debug("A push was refused, and git was told why", e);
    }
  }

  /** JGit names the limit that a push is over, but not what to do about it. */
  private static ReceivePack receiver(Repository repository, PackBudget budget) {
    return new ReceivePack(repository) {
      @Override
      protected void receivePackAndCheckConnectivity()
          throws IOException, LargeObjectException, SubmoduleValidationException {
        try {
          super.receivePackAndCheckConnectivity();
        } catch (IOException e) {
          if (e instanceof TooLargePackException
              || e instanceof TooLargeObjectInPackException
              || budget.isSpent()) {
            sendMessage(
                "This push is too large, and earlier commits count too. You can upload your files instead. "
                    + SizeAdvice.ADVICE);
          }
          throw e;
        }
      }
    };
  }

  private Repository ofStudent(Coursework work, String username) throws IOException {
    return repositories.forReading(work, members.student(work.course(), username).id());
  }

  private static void advertiseForFetch(
      Repository repository, String service, HttpServletResponse response) throws IOException {
    try (repository;
        UploadPack git = new UploadPack(repository)) {
      if (!service.equals(FETCH)) {
        throw new Refusal(
            HttpStatus.METHOD_NOT_ALLOWED, "This repository can only be cloned and fetched.");
      }
      git.setBiDirectionalPipe(false);
      git.sendAdvertisedRefs(advertiser(FETCH, response));
    }
  }

  private static void send(
      Repository repository, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    try (repository;
        InputStream wants = body(FETCH, request, MAX_WANTS_BYTES);
        UploadPack git = new UploadPack(repository)) {
      git.setBiDirectionalPipe(false);
      // The deltas that were pushed are sent on. A search for more holds many files at once.
      PackConfig packing = new PackConfig(repository);
      packing.setDeltaCompress(false);
      git.setPackConfig(packing);
      response.setContentType("application/x-" + FETCH + "-result");
      git.uploadWithExceptionPropagation(wants, response.getOutputStream(), null);
    } catch (IOException e) {
      throw unlessGarbled(e);
    }
  }

  /**
   * Returns a failure that we caused, and refuses a request that the sender got wrong. JGit has no
   * type for a bad line.
   */
  private static IOException unlessGarbled(IOException failure) {
    if (failure instanceof ZipException
        || failure instanceof EOFException
        || failure instanceof PackProtocolException
        || String.valueOf(failure.getMessage()).startsWith("Invalid packet line")) {
      throw new Refusal(
          HttpStatus.BAD_REQUEST,
          "The request is not valid: " + Printable.line(String.valueOf(failure.getMessage())));
    }
    return failure;
  }

  private static PacketLineOutRefAdvertiser advertiser(String service, HttpServletResponse response)
      throws IOException {
    response.setContentType("application/x-" + service + "-advertisement");
    PacketLineOut lines = new PacketLineOut(response.getOutputStream());
    lines.writeString("# service=" + service + "\n");
    lines.end();
    return new PacketLineOutRefAdvertiser(lines);
  }

  /** No form on another site can send git's content type, which rules out forged requests. */
  private static InputStream body(String service, HttpServletRequest request, int maxBytes)
      throws IOException {
    if (!("application/x-" + service + "-request").equals(request.getContentType())) {
      throw new Refusal(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "This address is for the git command.");
    }
    boolean compressed = "gzip".equals(request.getHeader(HttpHeaders.CONTENT_ENCODING));
    return BoundedInputStream.builder()
        .setInputStream(
            compressed ? new GZIPInputStream(request.getInputStream()) : request.getInputStream())
        .setMaxCount(maxBytes)
        .get();
  }
}
