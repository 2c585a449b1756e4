package dev.lockstep.server.account;

import dev.lockstep.server.database.Secrets;
import dev.lockstep.server.web.Refusal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** API tokens, which also serve as git passwords. Only their hashes are stored. */
@Repository
public class Tokens {
  private final JdbcClient db;

  Tokens(JdbcClient db) {
    this.db = db;
  }

  record Listed(long id, String label, OffsetDateTime createdAt) {}

  /** Makes a token. This is the only time that it can be read. */
  public String issue(Account account, String label) {
    String token = "lks_" + Secrets.random();
    db.sql("insert into api_token (account_id, label, hash) values (?, ?, ?)")
        .params(account.id(), label, Secrets.hash(token))
        .update();
    return token;
  }

  Optional<String> ownerOf(String token) {
    return db.sql(
            """
            select username from account a join api_token t on t.account_id = a.id
            where hash = ? and revoked_at is null
            """)
        .param(Secrets.hash(token))
        .query(String.class)
        .optional();
  }

  List<Listed> of(Account account) {
    return db.sql("select * from api_token where account_id = ? and revoked_at is null order by id")
        .param(account.id())
        .query(Listed.class)
        .list();
  }

  void revoke(Account account, long id) {
    int revoked =
        db.sql("update api_token set revoked_at = now() where id = ? and account_id = ?")
            .params(id, account.id())
            .update();
    if (revoked == 0) {
      throw Refusal.notFound("token");
    }
  }
}
