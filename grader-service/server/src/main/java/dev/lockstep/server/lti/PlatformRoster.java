package dev.lockstep.server.lti;

import static dev.lockstep.server.lti.Protocol.text;
import static java.util.stream.Collectors.toSet;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.account.Accounts;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Person;
import dev.lockstep.server.course.Role;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.lti.PlatformTrouble.Kind;
import dev.lockstep.server.roster.ListImport;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.JsonNode;

/** The Names and Role Provisioning Service: the platform's students, as a roster to import. */
@Service
class PlatformRoster {
  private static final String TYPE = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json";

  private final Services services;
  private final Accounts accounts;
  private final Members members;
  private final PlatformAccounts platformAccounts;
  private final Admission admission;
  private final ListImport importer;

  PlatformRoster(
      Services services,
      Accounts accounts,
      Members members,
      PlatformAccounts platformAccounts,
      Admission admission,
      ListImport importer) {
    this.services = services;
    this.accounts = accounts;
    this.members = members;
    this.platformAccounts = platformAccounts;
    this.admission = admission;
    this.importer = importer;
  }

  /** The active students, in a fixed order. */
  List<PlatformUser> fetch(Connection connection) throws PlatformTrouble {
    if (connection.membersUrl().isEmpty()) {
      throw new PlatformTrouble(
          Kind.LASTING,
          "The platform does not offer its list of members. Allow it in Lockstep's settings"
              + " there, and then open Lockstep from the course once.");
    }
    return studentsIn(
        services.pages(
            connection.platform(), Protocol.MEMBERS_SCOPE, connection.membersUrl(), TYPE));
  }

  static List<PlatformUser> studentsIn(List<JsonNode> pages) throws PlatformTrouble {
    Map<String, PlatformUser> students = new TreeMap<>();
    for (JsonNode page : pages) {
      // Read as an empty list, such a page would leave out its students with no warning.
      if (!page.path("members").isArray()) {
        throw new PlatformTrouble(Kind.PASSING, "The platform's answer has no list of members.");
      }
      for (JsonNode member : page.path("members")) {
        var user =
            new PlatformUser(
                text(member.path("user_id")),
                text(member.path("name")),
                text(member.path("email")),
                text(member.path("ext_user_username")),
                text(member.path("lis_person_sourcedid")),
                Protocol.texts(member.path("roles")));
        boolean active = List.of("", "Active").contains(text(member.path("status")));
        if (active && user.is(Role.STUDENT) && !user.isTestUser() && !user.subject().isEmpty()) {
          students.putIfAbsent(user.subject(), user);
        }
      }
    }
    return List.copyOf(students.values());
  }

  /** The row of each student. */
  List<Person> rows(Connection connection, List<PlatformUser> students) {
    Set<Long> tied =
        platformAccounts.in(connection).stream()
            .map(PlatformAccounts.Tie::accountId)
            .collect(toSet());
    List<Member> enrolled = members.all(connection.course());
    // Comparing each student with each member would be too slow for a large class.
    Set<String> enrolledIds = new HashSet<>();
    Map<String, Person> untiedByHint = new HashMap<>();
    for (Member member : enrolled) {
      enrolledIds.addAll(member.person().ids());
      if (!tied.contains(member.id())) {
        PlatformUser.hintsOf(member.person())
            .forEach(hint -> untiedByHint.putIfAbsent(hint, member.person()));
      }
    }
    return students.stream().map(user -> row(connection, user, enrolledIds, untiedByHint)).toList();
  }

  private Person row(
      Connection connection,
      PlatformUser user,
      Set<String> enrolledIds,
      Map<String, Person> untiedByHint) {
    Person listed = user.asPerson(connection.platform());
    boolean hasUsername = listed.username().equals(user.username());
    // A real username with a known number is what the import's rename rule is for.
    if (hasUsername && user.ids().stream().anyMatch(enrolledIds::contains)) {
      return listed;
    }
    Optional<Account> tied = platformAccounts.accountOf(connection, user.subject());
    if (tied.isPresent()) {
      return listed.renamed(tied.get().username());
    }
    if (hasUsername && accounts.find(listed.username()).isPresent()) {
      return listed;
    }
    // Someone who may be enrolled already is left as they are, and gets no second account.
    return user.hints().stream()
        .map(untiedByHint::get)
        .filter(Objects::nonNull)
        .min(Comparator.comparing(Person::username))
        .orElse(listed);
  }

  /** Imports the students, and ties each whose account is new or is certainly theirs. */
  @Transactional
  String apply(Visit visit, Connection connection, List<PlatformUser> students, boolean rename) {
    members.lockForMerging(visit.course());
    List<Person> rows = rows(connection, students);
    Set<Long> before = members.all(visit.course()).stream().map(Member::id).collect(toSet());
    Set<String> unused =
        rows.stream()
            .map(Person::username)
            .filter(u -> accounts.find(u).isEmpty())
            .collect(toSet());
    ListImport.Imported imported = importer.apply(visit, rows, rename);
    imported
        .usernames()
        .forEach(
            (index, username) -> {
              PlatformUser user = students.get(index);
              Account account = accounts.find(username).orElseThrow();
              boolean isNew = unused.contains(username) && !before.contains(account.id());
              if (isNew || admission.recognise(connection, user).equals(Optional.of(account))) {
                platformAccounts.tie(connection, user.subject(), account);
              }
            });
    return imported.summary();
  }
}
