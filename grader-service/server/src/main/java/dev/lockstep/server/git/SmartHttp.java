package dev.lockstep.server.git;

import static dev.lockstep.server.web.Audience.MEMBER;
import static dev.lockstep.server.web.Audience.STAFF;

import dev.lockstep.server.assignment.Coursework;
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
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.eclipse.jgit.errors.PackProtocolException;
import org.eclipse.jgit.errors.UnpackException;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.transport.PacketLineOut;
import org.eclipse.jgit.transport.ReceivePack;
import org.eclipse.jgit.transport.RefAdvertiser.PacketLineOutRefAdvertiser;
import org.eclipse.jgit.transport.UploadPack;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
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
      try (Repository repository = repositories.forWriting(work, visit.account().id())) {
        repositories.checkRoom(repository);
        new ReceivePack(repository).sendAdvertisedRefs(advertiser(PUSH, response));
      }
    } else {
      advertiseForFetch(work, visit.account().id(), service, response);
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
    advertiseForFetch(work, members.student(work.course(), username).id(), service, response);
  }

  @PostMapping("/{assignment}.git/" + FETCH)
  void fetch(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      HttpServletRequest request,
      HttpServletResponse response)
      throws IOException {
    send(work, visit.account().id(), request, response);
  }

  @Allowed(STAFF)
  @PostMapping("/{assignment}/{username}.git/" + FETCH)
  void fetchAsStaff(
      @RequestAttribute Coursework work,
      @PathVariable String username,
      HttpServletRequest request,
      HttpServletResponse response)
      throws IOException {
    send(work, members.student(work.course(), username).id(), request, response);
  }

  @PostMapping("/{assignment}.git/" + PUSH)
  void push(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      HttpServletRequest request,
      HttpServletResponse response)
      throws IOException {
    InputStream body = body(PUSH, request);
    try (Repository repository = repositories.forWriting(work, visit.account().id())) {
      repositories.checkRoom(repository);
      Push push = new Push(visit, work, intake, messages);
      ReceivePack git = new ReceivePack(repository);
      git.setBiDirectionalPipe(false);
      git.setCheckReceivedObjects(true);
      git.setMaxCommandBytes(MAX_COMMAND_BYTES);
      git.setMaxPackSizeLimit(GitLimits.MAX_PACK_BYTES);
      git.setMaxObjectSizeLimit(GitLimits.MAX_OBJECT_BYTES);
      git.setPreReceiveHook(push);
      git.setPostReceiveHook(push);
      response.setContentType("application/x-" + PUSH + "-result");
      git.receive(body, response.getOutputStream(), null);
    } catch (UnpackException | PackProtocolException | EOFException e) {
      LOG.debug("A push was refused, and git was told why", e);
    }
  }

  private void advertiseForFetch(
      Coursework work, long owner, String service, HttpServletResponse response)
      throws IOException {
    if (!service.equals(FETCH)) {
      throw new Refusal(
          HttpStatus.METHOD_NOT_ALLOWED, "This repository can only be cloned and fetched.");
    }
    try (Repository repository = repositories.forReading(work, owner);
        UploadPack git = new UploadPack(repository)) {
      git.setBiDirectionalPipe(false);
      git.sendAdvertisedRefs(advertiser(FETCH, response));
    }
  }

  private void send(
      Coursework work, long owner, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    InputStream wants =
        BoundedInputStream.builder()
            .setInputStream(body(FETCH, request))
            .setMaxCount(1 << 20)
            .get();
    try (Repository repository = repositories.forReading(work, owner);
        UploadPack git = new UploadPack(repository)) {
      git.setBiDirectionalPipe(false);
      response.setContentType("application/x-" + FETCH + "-result");
      git.upload(wants, response.getOutputStream(), null);
    }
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
  private static InputStream body(String service, HttpServletRequest request) throws IOException {
    if (!("application/x-" + service + "-request").equals(request.getContentType())) {
      throw new Refusal(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "This address is for the git command.");
    }
    boolean compressed = "gzip".equals(request.getHeader(HttpHeaders.CONTENT_ENCODING));
    return compressed ? new GZIPInputStream(request.getInputStream()) : request.getInputStream();
  }
}
