package dev.lockstep.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpRequest;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(RunningService.Shared.class)
class SignInTest {
  private final RunningService service;
  private final Classroom room;
  private final Client visitor;

  SignInTest(RunningService service) {
    this.service = service;
    this.room = new Classroom(service);
    this.visitor = Client.visitor(service.url);
  }

  @Test
  void tenWrongPasswordsShutTheDoorForAQuarterOfAnHour() {
    for (int i = 0; i < 10; i++) {
      assertThat(visitor.signIn(room.student.username, "wrong")).endsWith("failed=password");
    }
    assertThat(visitor.signIn(room.student.username, room.student.password))
        .endsWith("failed=throttled");

    service.db().sql("update login_attempt set at = at - interval '15 minutes'").update();
    assertThat(
            visitor.signIn(room.student.username.toUpperCase(Locale.ROOT), room.student.password))
        .doesNotContain("failed");
  }

  @Test
  void oddInputIsJustAWrongPassword() {
    assertThat(visitor.signIn("a\0b", "x".repeat(500))).endsWith("failed=password");
    assertThat(visitor.signIn("' or 1=1 --".repeat(500), "")).endsWith("failed=password");
    assertThat(room.student.post("/account", "label", "a\0b").expect(422).text()).contains("NUL");
  }

  @Test
  void aResetLinkWorksOnceAndEndsOldSessions() {
    room.student.page("/account");
    String link = linkFor(room.student);

    assertThat(visitor.post(link, "password", "short").expect(422).text())
        .contains("10 characters");
    visitor.post(link, "password", "a longer password").expect(302);

    visitor.post(link, "password", "another password").expect(404);
    assertThat(room.student.get("/account").expect(302).header("Location")).endsWith("/login");
    assertThat(visitor.signIn(room.student.username, room.student.password)).contains("failed");
    assertThat(visitor.signIn(room.student.username, "a longer password")).doesNotContain("failed");
  }

  @Test
  void aSessionThatCannotBeReadAnyMoreIsSignedOutAndCanSignIn() {
    room.student.page("/account");
    service
        .db()
        .sql(
            """
        update spring_session_attributes set attribute_bytes = 'of another release'
        from spring_session where primary_id = session_primary_id and principal_name = ?
        """)
        .param(room.student.username)
        .update();

    assertThat(room.student.get("/account").expect(302).header("Location")).endsWith("/login");
    room.student.signIn(room.student.username, room.student.password);
    room.student.page("/account");
  }

  @Test
  void aLinkExpires() {
    String link = linkFor(room.student);
    visitor.page(link);
    service
        .db()
        .sql("update password_link set expires_at = expires_at - interval '14 days'")
        .update();

    assertThat(visitor.get(link).expect(404).text()).contains("expired");
  }

  private String linkFor(Client who) {
    return room.instructor
        .post(room.path + "/people/" + who.username + "/link")
        .expect(200)
        .page()
        .selectFirst(".copy code")
        .text();
  }

  @Test
  void changingAPasswordNeedsTheOldOne() {
    room.student
        .post("/account/password", "current", "wrong", "password", "a longer password")
        .expect(422);
    room.student
        .post(
            "/account/password", "current", room.student.password, "password", "a longer password")
        .expect(302);

    assertThat(visitor.signIn(room.student.username, "a longer password")).doesNotContain("failed");
  }

  @Test
  void aTokenIsStoredHashedAndCanBeRevokedByItsOwnerAlone() {
    var page = room.student.post("/account", "label", "laptop").expect(200).page();
    Client program = new Client(service.url, null, null, page.selectFirst(".copy code").text());
    String revoke = page.select("form[action$=revoke]").last().attr("action");

    assertThat(service.db().sql("select t::text from api_token t").query(String.class).list())
        .isNotEmpty()
        .noneMatch(row -> row.contains(program.token.substring(4)));
    room.classmate.post(revoke).expect(404);
    program.get(room.submissions()).expect(200);
    room.student.post(revoke).expect(302);
    assertThat(program.get(room.submissions()).expect(401).header("Content-Type"))
        .contains("problem+json");
  }

  @Test
  void aSessionNeedsItsCsrfTokenAndDoesNotOpenTheApi() {
    Reply page = room.student.page("/account");
    assertThat(page.header("Content-Security-Policy"))
        .contains("default-src 'none'")
        .doesNotContain("unsafe");

    room.student
        .send(
            room.student
                .request("/account?label=x")
                .setHeader("X-CSRF-TOKEN", "forged")
                .POST(HttpRequest.BodyPublishers.noBody()))
        .expect(403);
    room.student
        .send(HttpRequest.newBuilder(URI.create(service.url + room.submissions())))
        .expect(401);
  }

  @Test
  void campusSignOnOpensARosteredAccountToItsFirstOwnerOnly() {
    assertThat(campusSignIn("id-1", room.student.username, true).page("/account").text())
        .contains(room.student.username);
    assertThat(campusSignIn("id-1", "renamed", true).page("/account").text())
        .contains(room.student.username);

    campusSignIn("id-2", room.student.username, true).get("/account").expect(302);
    campusSignIn("id-3", "not-on-a-roster", true).get("/account").expect(302);
    campusSignIn("id-4", room.classmate.username, false).get("/account").expect(302);
  }

  private Client campusSignIn(String subject, String username, boolean rightKey) {
    service.campus.vouchFor(subject, username, rightKey);
    Client browser = Client.visitor(service.url);
    String next = browser.page("/login").page().selectFirst("a.button").attr("href");
    for (int hop = 0; hop < 3; hop++) {
      next = browser.get(next).expect(302).header("Location");
    }
    return browser;
  }
}
