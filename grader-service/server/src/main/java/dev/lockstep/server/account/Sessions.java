package dev.lockstep.server.account;

import org.springframework.jdbc.core.JdbcOperations;
import org.springframework.session.FindByIndexNameSessionRepository;
import org.springframework.session.jdbc.JdbcIndexedSessionRepository;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionOperations;

/** Signs an account out of every browser. */
@Component
class Sessions {
  private final FindByIndexNameSessionRepository<?> repository;

  /**
   * Spring Boot's own repository exists only in a web process, and it does not join the caller's
   * transaction. This one works in {@code lockstep admin} too, and is undone if the caller fails.
   */
  Sessions(JdbcOperations jdbc, TransactionOperations transactions) {
    this.repository = new JdbcIndexedSessionRepository(jdbc, transactions);
  }

  void endAll(Account account) {
    repository.findByPrincipalName(account.username()).keySet().forEach(repository::deleteById);
  }
}
