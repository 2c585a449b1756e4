package dev.lockstep.server.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.harness.files.FileTree;
import dev.lockstep.server.course.Person;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RosterFileTest {
  private static final String PLAIN =
      "Username,Name,Email,Section\nstudent01,Étudiant Un,s1@example.edu,A\n";
  private static final Person ONE =
      new Person("student01", "Étudiant Un", "s1@example.edu", "A", "", "");

  private static List<Person> people(byte[] bytes) {
    RosterFile file = RosterFile.read(bytes, null);
    assertThat(file.entries()).extracting(RosterFile.Entry::error).containsOnly("");
    return file.entries().stream().map(RosterFile.Entry::person).toList();
  }

  static Stream<byte[]> asPeopleSaveIt() {
    return Stream.of(
        PLAIN.getBytes(UTF_8),
        ("\uFEFF" + PLAIN.replace("\n", "\r\n")).getBytes(UTF_8),
        ("\uFEFF" + PLAIN.replace(',', '\t')).getBytes(StandardCharsets.UTF_16LE),
        PLAIN.getBytes(StandardCharsets.UTF_16),
        PLAIN.getBytes(StandardCharsets.UTF_16LE),
        PLAIN.getBytes(Charset.forName("windows-1252")),
        PLAIN.replace('\n', '\r').getBytes(UTF_8),
        ("sep=;\n" + PLAIN.replace(',', ';')).getBytes(UTF_8),
        PLAIN
            .replace("Username,Name,Email", " USER NAME ,name,E-mail")
            .replace("student01", "Student01\u00a0")
            .getBytes(UTF_8),
        ("Class list, autumn,,\n,,,\n\n" + PLAIN.replace("\n", "\n,,,\n\n")).getBytes(UTF_8),
        Normalizer.normalize(PLAIN, Normalizer.Form.NFD).getBytes(UTF_8));
  }

  @ParameterizedTest
  @MethodSource
  void asPeopleSaveIt(byte[] file) {
    assertThat(people(file)).containsExactly(ONE);
  }

  @Test
  void aCodePageIsGuessedOpenlyAndCanBeNamed() {
    Charset cyrillic = Charset.forName("windows-1251");
    byte[] file = "username,name\ns1,Студент\n".getBytes(cyrillic);

    assertThat(RosterFile.read(file, null).table().guessed()).isTrue();
    assertThat(RosterFile.read(file, cyrillic).entries().get(0).person().name())
        .isEqualTo("Студент");
  }

  @Test
  void canvasLosesItsRowsThatAreNoStudents() {
    byte[] file =
        """
        Student,ID,SIS User ID,SIS Login ID,Section,Scanner (4711),Final Score
        ,,,,,Manual Posting,
            Points Possible,,,,,100.00,(read only)
        "One, Student",501,007,student01,A,,
        "Student, Test",999,,0a1b2c3d,A,,
        """
            .getBytes(UTF_8);

    assertThat(people(file))
        .containsExactly(new Person("student01", "One, Student", "", "A", "007", "501"));
    assertThat(RosterFile.read(file, null).canvasColumns()).containsExactly("Scanner (4711)");
  }

  @Test
  void moodleKnowsPeopleByTheirAddress() {
    String file =
        "\"First name\",Surname,\"ID number\",Institution,\"Email address\",\"Course total\"\nStudent,One,42,,S1@example.edu,-\n";

    assertThat(people(file.getBytes(UTF_8)))
        .containsExactly(
            new Person("s1@example.edu", "Student One", "S1@example.edu", "", "42", ""));
  }

  @Test
  void eachErrorNamesItsRow() {
    String file =
        "username,name,email\ns1,One,\n\nS1,Again,\n,Nobody,\ns 4,Blank,\ns5,Five,nope\ns6,Six, Student,s6@example.edu\n1.2E+11,Rounded,\ns8,\033[32mGreen,\n";

    assertThat(
            RosterFile.read(file.getBytes(UTF_8), null).entries().stream()
                .skip(1)
                .map(e -> e.row() + " " + e.error()))
        .zipSatisfy(
            List.of(
                "4 The same username is in row 2",
                "5 It has no username",
                "6 The username",
                "7 \"nope\"",
                "8 It has more cells",
                "9 A spreadsheet has rounded",
                "10 A cell contains a control"),
            (error, start) -> assertThat(error).startsWith(start));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,b~1,2|No row of headings",
        "''|No row of headings",
        "username,name~s1,\"open~s2,x|Row 2 opens a quotation"
      })
  void aFileThatCannotBeReadSaysWhy(String text, String cause) {
    assertThatThrownBy(() -> RosterFile.read(text.replace('~', '\n').getBytes(UTF_8), null))
        .hasMessageContaining(cause);
  }

  @Test
  void aWorkbookIsNotTakenForText() {
    byte[] zip = new FileTree(Map.of("xl/workbook.xml", FileTree.File.of("username"))).pack();

    assertThatThrownBy(() -> RosterFile.read(zip, null)).hasMessageContaining("Save as");
  }
}
