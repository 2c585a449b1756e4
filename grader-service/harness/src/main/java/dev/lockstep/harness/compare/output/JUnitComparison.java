package dev.lockstep.harness.compare.output;

import static java.util.Objects.requireNonNullElse;

import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.MalformedException;
import dev.lockstep.harness.compare.OutputKey;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.text.Line;
import dev.lockstep.harness.text.Printable;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads one case's verdict from a test program's JUnit XML. The right answer is the case's name. A
 * case that the report leaves out or skips has failed.
 */
public final class JUnitComparison implements Comparison {
  /** How a case went. Its complaint is null if it passed. */
  private record Entry(String className, String name, boolean ran, @Nullable String complaint) {
    String fullName() {
      return className.isEmpty() ? name : className + "." + name;
    }
  }

  /** A report's entries, each under its name and under its full name. */
  private record Index(String report, Map<String, List<Entry>> byName) {}

  /** Every case of a run asks about the same report, which is read only once. */
  private volatile @Nullable Index latest;

  /** The names of the cases that ran, each once. Nobody could pass one that the staff disabled. */
  public static List<String> casesIn(String report) throws MalformedException {
    return read(report).stream().filter(Entry::ran).map(Entry::fullName).distinct().toList();
  }

  @Override
  public boolean marksExitStatus() {
    return false;
  }

  @Override
  public OutputKey key(Question question, Answer reference) {
    String wanted = reference.out().strip();
    return output -> {
      List<Entry> entries = indexOf(output).byName().getOrDefault(wanted, List.of());
      if (entries.isEmpty()) {
        return Judgement.wrong("The test program did not report on this case.", null).by("missing");
      }
      return entries.stream()
          .map(Entry::complaint)
          .filter(Objects::nonNull)
          .findFirst()
          .map(
              complaint ->
                  Judgement.wrong("The test program says: " + Printable.line(complaint), null))
          .orElse(Judgement.PASSED);
    };
  }

  private Index indexOf(String report) throws MalformedException {
    Index index = latest;
    if (index == null || !index.report().equals(report)) {
      Map<String, List<Entry>> byName = new HashMap<>();
      for (Entry entry : read(report)) {
        for (String name : List.of(entry.name(), entry.fullName())) {
          byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(entry);
        }
      }
      index = new Index(report, byName);
      latest = index;
    }
    return index;
  }

  private static List<Entry> read(String report) throws MalformedException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // A test runner may print its progress first, and several reports one after another.
    int start = Math.max(0, report.indexOf("<testsuite"));
    String suites = report.substring(start).replaceAll("<\\?xml [^<>]{0,200}>", "");
    int end = suites.lastIndexOf('>') + 1;
    try {
      return entries(
          factory.createXMLStreamReader(
              new StringReader("<all>" + suites.substring(0, end) + "</all>")));
    } catch (XMLStreamException e) {
      throw new MalformedException(
          new Line(1, ""), "a report in JUnit XML, but it is damaged or incomplete");
    }
  }

  private static List<Entry> entries(XMLStreamReader xml) throws XMLStreamException {
    List<Entry> entries = new ArrayList<>();
    boolean inCase = false;
    while (xml.hasNext()) {
      int event = xml.next();
      String element = xml.hasName() ? xml.getLocalName() : "";
      if (element.equals("testcase")) {
        inCase = event == XMLStreamConstants.START_ELEMENT;
        if (inCase) {
          // GoogleTest marks a disabled case only by its status.
          boolean ran = !attribute(xml, "status", "").equals("notrun");
          String className = attribute(xml, "classname", "");
          entries.add(
              new Entry(className, attribute(xml, "name", ""), ran, ran ? null : "skipped"));
        }
      } else if (inCase && xml.isStartElement() && element.matches("failure|error|skipped")) {
        Entry last = entries.remove(entries.size() - 1);
        boolean ran = last.ran() && !element.equals("skipped");
        entries.add(
            new Entry(last.className(), last.name(), ran, attribute(xml, "message", element)));
      }
    }
    return entries;
  }

  private static String attribute(XMLStreamReader xml, String name, String otherwise) {
    return requireNonNullElse(xml.getAttributeValue(null, name), otherwise).strip();
  }
}
