package dev.lockstep.server.submission;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.web.Audience;
import dev.lockstep.server.web.Gate;
import dev.lockstep.server.web.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/**
 * Finds {@code {submission}}, which only its team and its course's staff may see, and leaves the
 * attributes {@code receipt}, {@code work} and {@code visit}.
 */
@Component
class ReceiptGate extends Gate {
  private final Receipts receipts;
  private final Courseworks courseworks;
  private final Members members;

  ReceiptGate(Receipts receipts, Courseworks courseworks, Members members) {
    super(4);
    this.receipts = receipts;
    this.courseworks = courseworks;
    this.members = members;
  }

  @Override
  protected void check(HttpServletRequest request, Audience audience, Map<String, String> path) {
    String id = path.get("submission");
    if (id == null) {
      return;
    }
    Supplier<Refusal> unknown = () -> Refusal.notFound("submission");
    Receipt receipt =
        Optional.of(id)
            .filter(digits -> digits.matches("\\d{1,18}"))
            .flatMap(digits -> receipts.find(Long.parseLong(digits)))
            .orElseThrow(unknown);
    Coursework work = courseworks.get(receipt.assignmentId());
    Visit visit =
        path.containsKey("course")
            ? found(request, "visit", Visit.class)
            : members
                .visit(found(request, "account", Account.class), work.course())
                .orElseThrow(unknown);
    if (!receipt.isVisibleTo(visit, work)) {
      throw unknown.get();
    }
    request.setAttribute("receipt", receipt);
    request.setAttribute("work", work);
    request.setAttribute("visit", visit);
  }
}
