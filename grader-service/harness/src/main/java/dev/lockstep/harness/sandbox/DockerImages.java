package dev.lockstep.harness.sandbox;

import com.github.dockerjava.api.DockerClient;
import com.github.dockerjava.api.exception.NotFoundException;
import dev.lockstep.harness.files.Resources;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.jspecify.annotations.Nullable;

/** Builds the standard image, or pulls a named one, when the engine lacks it. */
final class DockerImages {
  private static final int MINUTES_ALLOWED = 30;

  private final DockerClient client;
  private final Consumer<String> notices;
  private final byte[] dockerfile = Resources.require("sandbox/Dockerfile");
  private final @Nullable String base;
  private final @Nullable String operatorsImage;

  DockerImages(DockerClient client, Map<String, String> environment, Consumer<String> notices) {
    this.client = client;
    this.notices = notices;
    this.base = Sandbox.setting(environment, "LOCKSTEP_BASE_IMAGE");
    this.operatorsImage = Sandbox.setting(environment, "LOCKSTEP_SANDBOX_IMAGE");
  }

  /** The name of an image that the engine now has. */
  String provide(@Nullable String assignmentsImage) throws SandboxException {
    String named = assignmentsImage != null ? assignmentsImage : operatorsImage;
    String image = named != null ? named : standardName();
    try {
      if (!exists(image)) {
        fetch(image, named == null);
      }
      return image;
    } catch (IOException | RuntimeException e) {
      throw new SandboxException("The image " + image + " cannot be had: " + Docker.reason(e), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SandboxException("Interrupted while fetching " + image + ".", e);
    }
  }

  private synchronized void fetch(String image, boolean isStandard)
      throws IOException, InterruptedException {
    if (exists(image)) {
      return;
    }
    notices.accept(
        "Fetching the sandbox image " + image + ". This happens once, and takes a while.");
    if (isStandard) {
      var build = client.buildImageCmd(context()).withTags(Set.of(image)).withForcerm(true);
      if (base != null) {
        build.withBuildArg("BASE", base);
      }
      // Only our own Dockerfile runs here, and an engine's bridge may have no way out.
      build.withNetworkMode("host").start().awaitImageId(MINUTES_ALLOWED, TimeUnit.MINUTES);
    } else {
      // Without a tag, the engine would pull every tag.
      boolean tagged = image.substring(image.lastIndexOf('/') + 1).contains(":");
      var pull = client.pullImageCmd(tagged ? image : image + ":latest").start();
      if (!pull.awaitCompletion(MINUTES_ALLOWED, TimeUnit.MINUTES)) {
        throw new IOException("the pull took more than " + MINUTES_ALLOWED + " minutes");
      }
    }
  }

  /** Named after its recipe, so that a changed Dockerfile is built anew. */
  private String standardName() {
    String recipe = new String(dockerfile, StandardCharsets.UTF_8) + Objects.toString(base, "");
    return "lockstep-sandbox:" + DigestUtils.sha256Hex(recipe).substring(0, 12);
  }

  private boolean exists(String image) {
    try {
      client.inspectImageCmd(image).exec();
      return true;
    } catch (NotFoundException e) {
      return false;
    }
  }

  private ByteArrayInputStream context() throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var tar = new TarArchiveOutputStream(bytes)) {
      var entry = new TarArchiveEntry("Dockerfile");
      entry.setSize(dockerfile.length);
      tar.putArchiveEntry(entry);
      tar.write(dockerfile);
      tar.closeArchiveEntry();
    }
    return new ByteArrayInputStream(bytes.toByteArray());
  }
}
