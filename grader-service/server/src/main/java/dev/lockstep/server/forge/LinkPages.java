package dev.lockstep.server.forge;

import static dev.lockstep.server.web.Audience.MEMBER;
import static java.util.Objects.requireNonNullElse;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.git.RepositoryRegister;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Refusal;
import dev.lockstep.server.web.Site;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The page that explains pushing, and linking one's own repository. */
@Controller
@Allowed(MEMBER)
@RequestMapping("/courses/{course}/assignments/{assignment}/git")
class LinkPages {
  private final Links links;
  private final Deliveries deliveries;
  private final Collector collector;
  private final AllowedHosts hosts;
  private final Vault vault;
  private final RepositoryRegister hosted;

  LinkPages(
      Links links,
      Deliveries deliveries,
      Collector collector,
      AllowedHosts hosts,
      Vault vault,
      RepositoryRegister hosted) {
    this.links = links;
    this.deliveries = deliveries;
    this.collector = collector;
    this.hosts = hosts;
    this.vault = vault;
    this.hosted = hosted;
  }

  @GetMapping
  String show(@RequestAttribute Visit visit, @RequestAttribute Coursework work, Model model) {
    model.addAttribute("hosts", hosts.origins()).addAttribute("forges", Forge.values());
    model.addAttribute("earlier", hosted.earlier(work, visit.account().id()));
    List<Link> silent = links.withSilentHooks(work);
    if (visit.isStaff()) {
      model.addAttribute("silentLinks", silent).addAttribute("troubledLinks", links.troubled(work));
    }
    links
        .of(work, visit.account().id())
        .ifPresent(
            link -> {
              List<Deliveries.Delivery> recent = deliveries.recent(link);
              model.addAttribute("link", link).addAttribute("deliveries", recent);
              model.addAttribute(
                  "hookIsSilent", silent.stream().anyMatch(other -> other.id() == link.id()));
              vault
                  .open(link.secret())
                  .ifPresentOrElse(
                      secret -> model.addAttribute("hookSecret", secret),
                      () ->
                          model.addAttribute(
                              "trouble", "Pushes cannot be checked: " + Vault.WRONG_KEY + "."));
              model.addAttribute(
                  "waiting", recent.stream().anyMatch(d -> d.state() == Deliveries.State.WAITING));
            });
    return "forge/git";
  }

  /** A forge that cannot be read is no reason to lose the link, so it is saved first. */
  @PostMapping
  String link(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestParam String forge,
      @RequestParam String url,
      @RequestParam(defaultValue = "") String branch,
      @RequestParam(defaultValue = "") String subfolder,
      @RequestParam(defaultValue = "") String token,
      RedirectAttributes redirect) {
    Link link =
        links.save(work, visit.account().id(), new LinkForm(forge, url, branch, subfolder, token));
    String notice = "The link is saved.";
    try {
      link = collector.lookNow(link);
      if (link.trouble().isEmpty()) {
        notice =
            "The repository is linked, on the branch "
                + link.branch()
                + ". Now add the webhook."
                + " Existing commits are handed in only when you push or fetch.";
      }
      collector
          .refusalOfHead(link)
          .ifPresent(
              refusal ->
                  redirect.addFlashAttribute(
                      "trouble", "Its latest commit could not be handed in as it is. " + refusal));
    } catch (IOException e) {
      links.couldNotRead(link, Fetcher.explain(e));
    }
    deliveries.resume(link);
    return back(visit, work, redirect, notice);
  }

  @PostMapping("/fetch")
  String fetchNow(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      RedirectAttributes redirect) {
    Link link =
        links
            .of(work, visit.account().id())
            .orElseThrow(() -> Refusal.conflict("No repository is linked."));
    try {
      link = collector.lookNow(link);
    } catch (IOException e) {
      throw Refusal.conflict(
          "Nothing is handed in: "
              + Fetcher.explain(e)
              + ". If time is short, upload your files instead.");
    }
    String head = requireNonNullElse(link.seenHead(), "");
    if (head.isEmpty()) {
      throw Refusal.conflict("Nothing is handed in: " + link.trouble() + ".");
    }
    return back(visit, work, redirect, deliveries.asked(link, head, Instant.now()));
  }

  @PostMapping("/unlink")
  String unlink(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      RedirectAttributes redirect) {
    links.remove(work, visit.account().id());
    return back(visit, work, redirect, "The repository is unlinked, and its token is deleted.");
  }

  private static String back(
      Visit visit, Coursework work, RedirectAttributes redirect, String notice) {
    return Site.done(redirect, notice, visit.link("assignments", work.name(), "git"));
  }
}
