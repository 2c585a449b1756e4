package dev.lockstep.harness.print;

import dev.lockstep.harness.report.CaseResult;
import dev.lockstep.harness.report.GroupResult;
import dev.lockstep.harness.report.Outcome;
import dev.lockstep.harness.report.Report;
import dev.lockstep.harness.text.Printable;
import java.io.StringWriter;
import java.util.Objects;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** The report that CI servers read: a suite for each group, or one error if no case ran. */
public final class JUnitXml {
  private static final int DETAIL_CHARACTERS = 20_000;

  private final XMLStreamWriter xml;

  private JUnitXml(XMLStreamWriter xml) {
    this.xml = xml;
  }

  public static String of(String title, Outcome outcome) {
    var text = new StringWriter();
    try {
      new JUnitXml(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text))
          .write(title, outcome);
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return text + "\n";
  }

  private void write(String title, Outcome outcome) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    open("testsuites", "name", title);
    if (outcome instanceof Outcome.Graded graded) {
      for (GroupResult group : graded.groups()) {
        write(group);
      }
    } else {
      Report report = Report.of(outcome);
      open("testsuite", "name", "submission", "tests", 1, "failures", 0, "errors", 1);
      open("testcase", "classname", "submission", "name", report.status());
      problem(
          "error",
          report.status(),
          String.valueOf(report.message()),
          Objects.toString(report.buildLog(), ""));
    }
    xml.writeEndDocument();
    xml.close();
  }

  private void write(GroupResult group) throws XMLStreamException {
    int cases = group.cases().size();
    open(
        "testsuite",
        "name",
        group.name(),
        "tests",
        cases,
        "failures",
        cases - group.passed(),
        "errors",
        0);
    for (CaseResult result : group.cases()) {
      open("testcase", "classname", group.name(), "name", result.name());
      if (!result.passed()) {
        String detail = String.join("\n", CaseText.of(result, Palette.PLAIN));
        problem("failure", result.verdict().label(), result.message(), detail);
      }
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private void problem(String element, String type, String message, String detail)
      throws XMLStreamException {
    open(element, "type", type, "message", message);
    xml.writeCharacters(Printable.block(detail, DETAIL_CHARACTERS));
    xml.writeEndElement();
  }

  private void open(String element, Object... namesAndValues) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(element);
    for (int i = 0; i < namesAndValues.length; i += 2) {
      String value = Printable.block(namesAndValues[i + 1].toString(), DETAIL_CHARACTERS);
      xml.writeAttribute(namesAndValues[i].toString(), value);
    }
  }
}
