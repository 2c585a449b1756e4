import dev.lockstep.server.lti.PlatformAccess;
import dev.lockstep.server.roster.RosterAccess;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Refusal;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** What the service reads from staff and from a learning platform, with no database. */
final class ServiceTargets {
  static final String ROSTER =
      """
      username,name,email,student number,section
      student01,Student 01,student01@example.edu,1001,A
      renamed02,"02, Étudiant",renamed02@example.edu,001002,B
      student04,Student 04,student04@example.edu,1004,A
      """;

  private static final String MEMBERS =
      """
      {"members": [{"user_id": "u1", "name": "Student 01", "email": "student01@example.edu",
        "status": "Active", "ext_user_username": "student01", "lis_person_sourcedid": 1001,
        "roles": ["Learner", "http://purl.imsglobal.org/vocab/lis/v2/membership#Learner"]}]}
      """;
  private static final String LAUNCH =
      """
      {"sub": "u1", "name": "Student 01",
       "https://purl.imsglobal.org/spec/lti/claim/roles": ["Instructor"],
       "https://purl.imsglobal.org/spec/lti/claim/resource_link": {"id": 7},
       "https://purl.imsglobal.org/spec/lti/claim/context": {"id": "c", "title": "Compilers"},
       "https://purl.imsglobal.org/spec/lti/claim/lis": {"person_sourcedid": "$Person.sourcedId"}}
      """;

  private ServiceTargets() {}

  static List<FuzzReader> all() {
    return List.of(
        refusing(
            List.of(
                ROSTER,
                "Student\tID\tSIS User ID\tSIS Login ID\nPoints Possible\t\t\t\n02, Student\t52\t1002\tx\n",
                "Email address;ID number\nnew@example.edu;1001\nnew2@example.edu;1003.0\n"),
            RosterAccess::plan),
        refusing(List.of(MEMBERS), input -> PlatformAccess.members(text(input))),
        refusing(List.of(LAUNCH), input -> PlatformAccess.launch(text(input))),
        refusing(
            List.of("7.5", "−2,25"),
            input ->
                FuzzReader.require(
                    Input.points("A rubric's item", text(input)).precision() <= 11,
                    "points that the database cannot hold")));
  }

  private static String text(byte[] input) {
    return new String(input, StandardCharsets.UTF_8);
  }

  private static FuzzReader refusing(List<String> seeds, FuzzReader.Action action) {
    return new FuzzReader(
        FuzzReader.seeds(seeds),
        input -> {
          try {
            action.read(input);
          } catch (Refusal refused) {
            FuzzReader.require(!refused.getMessage().isBlank(), "a refusal with no reason");
          }
        });
  }
}
