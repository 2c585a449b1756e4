package dev.lockstep.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.PlainHeader;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jwt.SignedJWT;
import dev.lockstep.server.PlatformStandIn.Product;
import dev.lockstep.server.PlatformStandIn.User;
import dev.lockstep.server.course.Role;
import java.io.IOException;
import java.text.ParseException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Registration, keys, who a launch signs in, and the platform's roster. */
@ExtendWith(RunningService.Shared.class)
class LtiLaunchTest {
  private static final String WELCOME = "/lti/welcome";

  private static ConnectedCourse untrusted;

  @BeforeAll
  static void connect(RunningService service) throws IOException {
    untrusted = new ConnectedCourse(service, Product.CANVAS, false);
  }

  @AfterEach
  void launchProperlyAgain() {
    untrusted.platform.tamper = claims -> {};
    untrusted.platform.signingKey = PlatformStandIn.KEY;
  }

  @AfterAll
  static void disconnect() {
    untrusted.close();
  }

  static Stream<Arguments> wrongClaims() {
    long hourAgo = Instant.now().getEpochSecond() - 3600;
    String claim = PlatformStandIn.CLAIM;
    return Stream.of(
        wrong("another issuer", c -> c.put("iss", "https://other.example.edu")),
        wrong("meant for another tool", c -> c.put("aud", "other")),
        wrong("meant for another tool", c -> c.put("aud", List.of(c.get("aud"), "other"))),
        wrong("names no link", c -> c.remove(claim + "resource_link")),
        wrong("no list of roles", c -> c.remove(claim + "roles")),
        wrong("issued to another tool", c -> c.put("azp", "other")),
        wrong("has expired", c -> c.putAll(Map.of("iat", hourAgo - 60, "exp", hourAgo))),
        wrong("has expired", c -> c.remove("exp")),
        wrong("nonce belongs to another launch", c -> c.put("nonce", "other")),
        wrong("nonce belongs to another launch", c -> c.remove("nonce")),
        wrong("not added the deployment ID", c -> c.put(claim + "deployment_id", "8")),
        wrong("not LTI 1.3", c -> c.put(claim + "version", "1.1")),
        wrong("type of message", c -> c.remove(claim + "message_type")),
        wrong("names no user", c -> c.remove("sub")));
  }

  private static Arguments wrong(String reason, Consumer<Map<String, Object>> change) {
    return Arguments.of(reason, change);
  }

  private static void assertRefused(Client browser, Reply reply, String reason) {
    assertThat(reply.expect(400).text()).contains("Lockstep refused this launch", reason);
    assertThat(browser.get("/account").header("Location")).endsWith("/login");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("wrongClaims")
  void aLaunchWithAWrongClaimIsRefused(String reason, Consumer<Map<String, Object>> change) {
    untrusted.platform.tamper = change;
    Client browser = untrusted.visitor();

    assertRefused(browser, untrusted.launch(browser, untrusted.teacher, "course"), reason);
  }

  @Test
  void aForgedOrUnsignedLaunchIsRefused() {
    Client browser = untrusted.visitor();
    var form = untrusted.authorize(browser, untrusted.teacher, "course").page();
    String unsigned =
        new PlainHeader().toBase64URL()
            + "."
            + form.select("[name=id_token]").val().split("\\.")[1]
            + ".";
    String state = form.select("[name=state]").val();
    assertRefused(
        browser, browser.post("/lti/enter", "state", state, "id_token", unsigned), "signature");

    untrusted.platform.signingKey = PlatformStandIn.newKey();
    assertRefused(browser, untrusted.launch(browser, untrusted.teacher, "course"), "signature");
  }

  @Test
  void aLaunchWorksOnceInItsOwnBrowserAndWithinTenMinutes(RunningService service) {
    Client browser = untrusted.visitor();
    Client other = untrusted.visitor();
    Reply answer = untrusted.authorize(browser, untrusted.teacher, "course");
    assertThat(untrusted.finish(browser, answer).header("Location")).endsWith(untrusted.room.path);
    assertRefused(other, untrusted.finish(other, answer), "used before");

    answer = untrusted.authorize(browser, untrusted.teacher, "course");
    assertRefused(other, untrusted.finish(other, answer), "another browser");

    answer = untrusted.authorize(other, untrusted.teacher, "course");
    service.db().sql("update lti_login set expires_at = now()").update();
    assertRefused(other, untrusted.finish(other, answer), "10 minutes");
  }

  @Test
  void aLoginForDeepLinkingSignsNoOneInAndIsForStaff() {
    Client browser = untrusted.visitor();
    untrusted.launch(browser, untrusted.platform.add("Learner", "", "", ""), "pick").expect(403);
    untrusted.platform.tamper =
        claims -> {
          claims.put(PlatformStandIn.CLAIM + "message_type", "LtiResourceLinkRequest");
          claims.put(PlatformStandIn.CLAIM + "resource_link", Map.of("id", "1"));
        };

    assertRefused(
        browser, untrusted.launch(browser, untrusted.teacher, "pick"), "cannot be used to sign in");
  }

  @Test
  void anEmailAddressOpensNoAccountButItsOwnerCanTieIt() {
    Classroom room = untrusted.room;
    String csv = "username,email\n" + room.student.username + ",one@example.edu\n";
    room.instructor.upload("/api/v1" + room.path + "/roster", csv.getBytes(UTF_8)).expect(200);
    User user = untrusted.platform.add("Learner", "", "one@example.edu", "");
    Client instructor = room.instructor;
    ConnectedCourse.submit(instructor, instructor.post(room.path + "/lti/roster"), "confirm")
        .expect(302);
    Client browser = untrusted.visitor();
    browser.signIn(room.classmate.username, room.classmate.password);

    assertThat(untrusted.launch(browser, user, "course").header("Location")).endsWith(WELCOME);
    assertThat(browser.get("/lti/connect").header("Location")).endsWith("/login");
    assertThat(browser.page(WELCOME).text()).doesNotContain("make one");

    untrusted.tieBySigningIn(user, room.student).expect(302);
    assertThat(untrusted.signedInBy(user)).isEqualTo(room.student.username);
    User second = untrusted.platform.add("Learner", "", "", "");
    untrusted.tieBySigningIn(second, room.student).expect(409);

    instructor.post(room.path + "/lti/untie", "username", room.student.username).expect(302);
    assertThat(untrusted.signedInBy(user)).endsWith(WELCOME);
  }

  @Test
  void aNewStudentGetsAnAccountThatFollowsAMergeUntilTheyAreRemoved() {
    Classroom room = untrusted.room;
    User user = untrusted.platform.add("Learner", "", "new@example.edu", "");
    Client browser = untrusted.visitor();
    untrusted.launch(browser, user, "course").expect(302);
    ConnectedCourse.submit(browser, browser.page(WELCOME)).expect(302);
    browser.page(room.scanner);
    browser.get(room.path + "/lti").expect(403);
    String made = untrusted.signedInBy(user);
    assertThat(made).startsWith("lti-");

    String kept = room.enrol("student04", Role.STUDENT).username;
    room.instructor.post(room.path + "/people/merge", "from", made, "into", kept).expect(302);
    assertThat(untrusted.signedInBy(user)).isEqualTo(kept);

    room.instructor.post(room.path + "/people/" + kept + "/drop").expect(302);
    assertThat(untrusted.launch(browser, user, "course").expect(403).text()).contains("removed");
  }

  @Test
  void staffJoinOnlyWhenAllowedAndAnAdministratorIsNeverSignedIn(RunningService service) {
    Classroom room = untrusted.room;
    User assistant = untrusted.platform.add("TeachingAssistant", "", "", "");
    Client browser = untrusted.visitor();
    untrusted.launch(browser, assistant, "course").expect(302);
    assertThat(browser.page(WELCOME).text()).doesNotContain("make one");

    room.instructor.post(room.path + "/lti", "admitsStaff", true).expect(302);
    ConnectedCourse.submit(browser, browser.page(WELCOME)).expect(302);
    browser.page(room.path + "/grades");
    browser.get(room.path + "/settings").expect(403);
    browser.get("/lti").expect(403);

    User head = untrusted.platform.add("Instructor", "", "", "");
    untrusted.tieBySigningIn(head, untrusted.admin).expect(302);
    assertThat(untrusted.signedInBy(head)).endsWith(room.path);
  }

  @Test
  void trustedIdsFindAccountsAndTheRosterIsPagedPreviewedAndRenames(RunningService service)
      throws IOException {
    try (var course = new ConnectedCourse(service, Product.MOODLE, true)) {
      Classroom room = course.room;
      PlatformStandIn moodle = course.platform;
      String suffix = "." + room.course.name();
      String outsider = untrusted.room.ta.username;
      String csv = "username,student number\n%s,9002\n%s,9009\n";
      room.instructor
          .upload(
              "/api/v1" + room.path + "/roster",
              csv.formatted(room.classmate.username, outsider).getBytes(UTF_8))
          .expect(200);
      User named = moodle.add("Learner", room.student.username, "", "");
      User asAdmin = moodle.add("Learner", course.admin.username, "", "");
      User asOutsider = moodle.add("Learner", "someone" + suffix, "", "9009");
      assertThat(course.signedInBy(named)).isEqualTo(room.student.username);
      assertThat(course.signedInBy(asAdmin)).endsWith(WELCOME);
      assertThat(course.signedInBy(asOutsider)).endsWith(WELCOME);

      moodle.services.left.addAll(List.of(asAdmin.id(), asOutsider.id()));
      User renamed = moodle.add("Learner", "renamed" + suffix, "", "9002");
      moodle.add("Learner", "not a username", "", "");
      Reply preview = room.instructor.post(room.path + "/lti/roster");
      User late = moodle.add("Learner", "late" + suffix, "late@example.edu", "");
      preview = ConnectedCourse.submit(room.instructor, preview, "confirm");
      assertThat(preview.text())
          .contains(
              "list has changed", "1 added, 0 back, 1 updated, 1 renamed, 0 unchanged, 1 row");
      ConnectedCourse.submit(room.instructor, preview, "confirm").expect(302);

      assertThat(room.ta.page(room.path + "/lti").text()).contains("1 student until", outsider);
      assertThat(course.signedInBy(renamed)).isEqualTo("renamed" + suffix);
      assertThat(course.signedInBy(late)).isEqualTo("late" + suffix);
      assertThat(room.instructor.page(room.path + "/people").text())
          .doesNotContain(room.classmate.username);
    }
  }

  @Test
  void registrationNeedsAnUnusedInvitationThatNamesTheHost() throws IOException {
    try (var other = new PlatformStandIn(Product.MOODLE)) {
      Client browser = untrusted.visitor();
      String elsewhere = untrusted.invitation(untrusted.platform.origin(), false);
      assertThat(browser.get(elsewhere + other.registrationQuery()).expect(409).text())
          .contains(other.origin() + " is not among the platform's hosts");
      assertThat(other.requests).hasValue(0);

      String link = untrusted.invitation(other.origin(), false) + other.registrationQuery();
      assertThat(browser.get(link + "wrong").expect(409).text()).contains("It answered 400");
      browser.page(link);
      assertThat(browser.get(link).expect(422).text()).contains("is used or has expired");

      User student = other.add("Learner", "", "", "");
      Reply login = ConnectedCourse.submit(browser, browser.page(other.page(student, "course")));
      String next = browser.get(login.page().select("#lti-start").attr("href")).header("Location");
      assertThat(untrusted.finish(browser, browser.page(next)).expect(409).text())
          .contains("not connected");
    }
  }

  @Test
  void aPlatformIsRegisteredByHandOnceAndWithSoundAddresses() {
    String origin = untrusted.platform.origin();
    Object[] form = {
      "name",
      "By hand",
      "issuer",
      origin,
      "clientId",
      "second",
      "deployments",
      "1\n2",
      "authorizeUrl",
      origin + "/authorize",
      "tokenUrl",
      origin + "/token",
      "keysUrl",
      origin
    };
    untrusted.admin.post("/lti/platforms", form).expect(302);
    untrusted.admin.post("/lti/platforms", form).expect(409);

    assertThat(
            untrusted.admin.page("/lti").page().select("form:has([value=second]) textarea").val())
        .isEqualTo("1\n2");
    assertThat(untrusted.edit("keysUrl", "file:///keys").expect(422).text())
        .contains("key set URL");
    assertThat(untrusted.visitor().get("/lti/login?login_hint=1&iss=" + origin).expect(422).text())
        .contains("no single platform");
    assertThat(untrusted.signedInBy(untrusted.teacher))
        .isEqualTo(untrusted.room.instructor.username);
  }

  @Test
  void aServiceOnAnotherHostIsNotContacted() throws IOException {
    try (var other = new PlatformStandIn(Product.MOODLE)) {
      untrusted.platform.tamper =
          claims ->
              claims.put(
                  PlatformStandIn.SPEC + "lti-nrps/claim/namesroleservice",
                  Map.of("context_memberships_url", other.origin() + "/members"));
      untrusted.signedInBy(untrusted.teacher);

      assertThat(untrusted.room.instructor.post(untrusted.room.path + "/lti/roster").text())
          .contains(other.origin() + " is not among");
      assertThat(other.requests).hasValue(0);
      launchProperlyAgain();
      untrusted.signedInBy(untrusted.teacher);
    }
  }

  @Test
  void aKeyIsStoredEncryptedAndIsPublishedBeforeAndAfterItSigns(RunningService service)
      throws ParseException {
    service.db().sql("delete from lti_key").update();
    String first = signingKey();
    untrusted.admin.post("/lti/keys").expect(302);
    assertThat(publishedKeys()).hasSize(2).contains(first);
    assertThat(signingKey()).isEqualTo(first);
    assertThat(service.db().sql("select private_jwk from lti_key").query(String.class).list())
        .allMatch(stored -> stored.matches("[0-9a-f]+"));

    service.db().sql("update lti_key set signs_from = signs_from - interval '2 hours'").update();
    String second = signingKey();
    assertThat(publishedKeys()).containsExactly(second, first);

    service.db().sql("update lti_key set signs_from = signs_from - interval '1 day'").update();
    assertThat(publishedKeys()).containsExactly(second);
    untrusted.admin.post("/lti/keys/" + second + "/withdraw").expect(302);
    assertThat(publishedKeys()).containsExactly(signingKey()).doesNotContain(first, second);

    // As after a restore that left the server's secret key behind.
    String third = signingKey();
    service.db().sql("update lti_key set private_jwk = reverse(private_jwk)").update();
    assertThat(signingKey()).isNotEqualTo(third).isIn(publishedKeys());
  }

  private static String signingKey() throws ParseException {
    Reply choices = untrusted.launch(untrusted.visitor(), untrusted.teacher, "pick").expect(200);
    return SignedJWT.parse(choices.page().select("[name=JWT]").val()).getHeader().getKeyID();
  }

  private static List<String> publishedKeys() throws ParseException {
    List<JWK> keys = JWKSet.parse(untrusted.visitor().page("/lti/jwks").body()).getKeys();
    assertThat(keys).noneMatch(JWK::isPrivate);
    return keys.stream().map(JWK::getKeyID).toList();
  }
}
