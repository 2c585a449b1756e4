package dev.lockstep.server.forge;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Teams;
import dev.lockstep.server.database.Secrets;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Refusal;
import java.time.Duration;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.eclipse.jgit.lib.Repository;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The linked repositories. A team has one at a time. */
@Service
class Links {
  private static final String SELECT =
      "select l.*, username from repository_link l join account a on a.id = account_id ";

  private final JdbcClient db;
  private final Teams teams;
  private final AllowedHosts hosts;
  private final Vault vault;

  Links(JdbcClient db, Teams teams, AllowedHosts hosts, Vault vault) {
    this.db = db;
    this.teams = teams;
    this.hosts = hosts;
    this.vault = vault;
  }

  /** A link as it is typed or imported. The token may be blank. */
  record Typed(String forge, String url, String branch, String subfolder, String token) {
    @Override
    public String toString() {
      return "a link";
    }
  }

  Link get(long id) {
    return db.sql(SELECT + "where l.id = ?").param(id).query(Link.class).single();
  }

  Optional<Link> byHook(String hook) {
    return db.sql(SELECT + "where hook = ?").param(hook).query(Link.class).optional();
  }

  Optional<Link> of(Coursework work, long accountId) {
    return db.sql(
            SELECT
                + "where assignment_id = ? and account_id = any (?) and active order by l.id limit 1")
        .params(work.id(), team(work, accountId))
        .query(Link.class)
        .optional();
  }

  /**
   * Links a repository in place of the team's last. The hook's address and secret stay the same.
   * The token never does, so a token that staff gave cannot be turned on another repository.
   */
  @Transactional
  Link save(Coursework work, long accountId, Typed typed) {
    String url = hosts.repository(typed.url());
    String branch =
        typed.branch().isBlank() ? "main" : Input.text("The branch", typed.branch(), 200);
    if (!Repository.isValidRefName("refs/heads/" + branch)) {
      throw Refusal.invalid("\"" + branch + "\" cannot be the name of a branch.");
    }
    String folder =
        typed.subfolder().strip().replace('\\', '/').replaceAll("^(\\.?/)+|/+$|^\\.$", "");
    if (folder.length() > 200
        || List.of(folder.split("/", -1)).contains("..")
        || folder.contains("//")) {
      throw Refusal.invalid(
          "The subfolder must be a path inside the repository, such as labs/scanner.");
    }
    String token = typed.token().strip();
    if (!token.matches("[!-~]{0,1000}")) {
      throw Refusal.invalid("The token holds a blank or a character that no token has.");
    }
    Forge forge =
        Input.choice("The forge", typed.forge().replaceFirst("(?i)forgejo", "gitea"), Forge.class);
    long owner = of(work, accountId).map(Link::accountId).orElse(accountId);
    remove(work, accountId);
    return get(
        db.sql(
                """
                insert into repository_link
                  (assignment_id, account_id, forge, url, branch, subfolder, hook, secret, token)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?)
                on conflict (assignment_id, account_id) do update
                set active = true, forge = excluded.forge, url = excluded.url, branch = excluded.branch,
                    subfolder = excluded.subfolder, token = excluded.token,
                    seen_head = null, looked_at = null
                returning id
                """)
            .params(
                work.id(),
                owner,
                forge.name(),
                url,
                branch,
                folder,
                Secrets.random(),
                vault.seal(newSecret()))
            .param(token.isEmpty() ? null : vault.seal(token))
            .query(Long.class)
            .single());
  }

  /** Unlinks a team's repository, and forgets its token. */
  void remove(Coursework work, long accountId) {
    db.sql(
            "update repository_link set active = false, token = null where assignment_id = ? and account_id = any (?)")
        .params(work.id(), team(work, accountId))
        .update();
  }

  void saw(Link link, String head) {
    db.sql("update repository_link set seen_head = ?, looked_at = now() where id = ?")
        .params(head, link.id())
        .update();
  }

  /**
   * Marks as looked at, and gives, the links whose turn it is. Looking ends a month after the due
   * time.
   */
  List<Long> dueForALook(Duration every) {
    return db.sql(
            """
            update repository_link l set looked_at = now() from assignment a
            where a.id = l.assignment_id and active and opens_at <= now()
              and coalesce(looked_at, '-infinity') < now() - make_interval(secs => ?)
              and coalesce(closes_at, due_at, 'infinity') > now() - interval '30 days'
            returning l.id
            """)
        .param(every.toSeconds())
        .query((row, unused) -> row.getLong(1))
        .list();
  }

  private Long[] team(Coursework work, long accountId) {
    return teams.teamOf(work, accountId).stream().map(Account::id).toArray(Long[]::new);
  }

  private static String newSecret() {
    return Forge.SECRET_PREFIX
        + Base64.getEncoder()
            .encodeToString(HexFormat.of().parseHex(Secrets.hash(Secrets.random())));
  }
}
