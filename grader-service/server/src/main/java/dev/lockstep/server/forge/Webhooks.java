package dev.lockstep.server.forge;

import static dev.lockstep.server.web.Audience.ANYONE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.time.Instant;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;

/**
 * Receives webhooks. Whatever is authentic gets a 2xx, since errors make GitLab turn a hook off.
 */
@Controller
class Webhooks {
  private static final int MAX_BYTES = 2 << 20;

  private final Links links;
  private final Deliveries deliveries;
  private final ForgeQueue queue;
  private final Vault vault;

  Webhooks(Links links, Deliveries deliveries, ForgeQueue queue, Vault vault) {
    this.links = links;
    this.deliveries = deliveries;
    this.queue = queue;
    this.vault = vault;
  }

  @Allowed(ANYONE)
  @PostMapping("/hooks/{hook}")
  ResponseEntity<String> receive(@PathVariable String hook, HttpServletRequest http)
      throws IOException {
    Link link = links.byHook(hook).filter(Link::active).orElseThrow(() -> Refusal.notFound("hook"));
    byte[] body = http.getInputStream().readNBytes(MAX_BYTES + 1);
    Instant arrival = Instant.now();
    if (body.length > MAX_BYTES) {
      queue.add(ForgeQueue.LOOK, link.id());
      throw new Refusal(
          HttpStatus.CONTENT_TOO_LARGE,
          deliveries.ignore(
              link, "The delivery is over 2 MB. Lockstep checks the branch instead."));
    }
    String secret =
        vault
            .open(link.secret())
            .orElseThrow(
                () ->
                    Refusal.conflict(
                        deliveries.ignore(link, "It cannot be checked: " + Vault.WRONG_KEY + ".")));
    HookRequest request = new HookRequest(http::getHeader, body);
    if (!link.forge().isAuthentic(request, secret)) {
      throw new Refusal(
          HttpStatus.UNAUTHORIZED,
          deliveries.ignore(
              link, "The signature is wrong. Check the hook's secret, and the kind of forge."));
    }
    PushEvent push = PushEvent.read(link, request);
    links.heard(link, push);
    String note =
        push.ignored().isEmpty()
            ? deliveries.push(link, push, arrival)
            : deliveries.ignore(link, push.ignored());
    return ResponseEntity.accepted()
        .contentType(new MediaType(MediaType.TEXT_PLAIN, UTF_8))
        .body(note + "\n");
  }
}
