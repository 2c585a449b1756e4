package dev.lockstep.harness.sandbox;

import com.github.dockerjava.api.DockerClient;
import com.github.dockerjava.api.command.BuildImageResultCallback;
import com.github.dockerjava.api.exception.DockerClientException;
import com.github.dockerjava.api.exception.NotFoundException;
import com.github.dockerjava.api.model.BuildResponseItem;
import dev.lockstep.harness.files.Resources;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds the standard image or one with more packages, or pulls a named one, if the engine lacks
 * it.
 */
final class DockerImages {
  private static final int MINUTES_ALLOWED = 30;
  private static final String WITH_PACKAGES =
      """
      FROM %s
      USER root
      RUN apt-get update \\
       && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends \\
            -o APT::Cmd::Pattern-Only=true %s \\
       && rm -rf /var/lib/apt/lists/*
      USER 65534:65534
      """;

  private final DockerClient client;
  private final Consumer<String> notices;
  private final String dockerfile =
      new String(Resources.require("sandbox/Dockerfile"), StandardCharsets.UTF_8);
  private final @Nullable String base;
  private final @Nullable String operatorsImage;

  DockerImages(DockerClient client, Map<String, String> environment, Consumer<String> notices) {
    this.client = client;
    this.notices = notices;
    this.base = Sandbox.setting(environment, "LOCKSTEP_BASE_IMAGE");
    this.operatorsImage = Sandbox.setting(environment, "LOCKSTEP_SANDBOX_IMAGE");
  }

  /** The name of an image that the engine now has. */
  String provide(Toolset tools) throws SandboxException {
    String named = tools.image() != null ? tools.image() : operatorsImage;
    String start =
        named != null
            ? named
            : nameAfter("lockstep-sandbox", dockerfile + Objects.toString(base, ""));
    provide(start, named == null ? dockerfile : null);
    if (tools.packages().isEmpty()) {
      return start;
    }
    String recipe =
        WITH_PACKAGES.formatted(start, String.join(" ", new TreeSet<>(tools.packages())));
    return provide(nameAfter("lockstep-packages", recipe), recipe);
  }

  /** Builds it from its recipe, or pulls it if there is none. */
  private String provide(String image, @Nullable String recipe) throws SandboxException {
    try {
      if (!exists(image)) {
        fetch(image, recipe);
      }
      return image;
    } catch (IOException | RuntimeException e) {
      throw new SandboxException(
          "The image " + image + " is not available: " + Docker.reason(e), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SandboxException("Interrupted while fetching " + image + ".", e);
    }
  }

  private synchronized void fetch(String image, @Nullable String recipe)
      throws IOException, InterruptedException {
    if (exists(image)) {
      return;
    }
    notices.accept(
        "Fetching the sandbox image " + image + ". This happens once, and takes a while.");
    if (recipe != null) {
      var build =
          client
              .buildImageCmd(context(recipe.getBytes(StandardCharsets.UTF_8)))
              .withTags(Set.of(image))
              .withForcerm(true);
      if (base != null) {
        build.withBuildArg("BASE", base);
      }
      // Only our own recipes run here, and an engine's bridge may have no route to the network.
      var log = new BuildLog();
      try {
        build.withNetworkMode("host").exec(log).awaitImageId(MINUTES_ALLOWED, TimeUnit.MINUTES);
      } catch (DockerClientException e) {
        throw new IOException(log.aptError.isEmpty() ? Docker.reason(e) : log.aptError);
      }
    } else {
      // Without a tag, the engine would pull every tag.
      boolean tagged = image.substring(image.lastIndexOf('/') + 1).contains(":");
      var pull = client.pullImageCmd(tagged ? image : image + ":latest").start();
      if (!pull.awaitCompletion(MINUTES_ALLOWED, TimeUnit.MINUTES)) {
        throw new IOException("the pull took more than " + MINUTES_ALLOWED + " minutes");
      }
    }
  }

  /** Named after its recipe, so that a changed Dockerfile is built again. */
  private static String nameAfter(String repository, String recipe) {
    return repository + ":" + DigestUtils.sha256Hex(recipe).substring(0, 12);
  }

  /** The engine says only which command failed. It is apt that names a misspelt package. */
  private static final class BuildLog extends BuildImageResultCallback {
    private volatile String aptError = "";

    @Override
    public void onNext(BuildResponseItem item) {
      Matcher error =
          Pattern.compile("E: [^\\n\\e]+").matcher(Objects.toString(item.getStream(), ""));
      if (aptError.isEmpty() && error.find()) {
        aptError = error.group();
      }
      super.onNext(item);
    }
  }

  private boolean exists(String image) {
    try {
      client.inspectImageCmd(image).exec();
      return true;
    } catch (NotFoundException e) {
      return false;
    }
  }

  private static ByteArrayInputStream context(byte[] dockerfile) throws IOException {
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
