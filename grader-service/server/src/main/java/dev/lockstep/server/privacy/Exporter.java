package dev.lockstep.server.privacy;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.account.PersonalData;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.feedback.Results;
import dev.lockstep.server.files.StoredTrees;
import dev.lockstep.server.git.RepositoryFolders;
import dev.lockstep.server.submission.Receipt;
import dev.lockstep.server.submission.Receipts;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.springframework.stereotype.Service;
import tools.jackson.databind.json.JsonMapper;

/** Writes all that is stored about a person into a zip. It holds nothing of a hidden test. */
@Service
class Exporter {
  private final PersonalDataReader reader;
  private final AuditMentions mentions;
  private final Receipts receipts;
  private final Courseworks courseworks;
  private final Results results;
  private final StoredTrees trees;
  private final RepositoryFolders repositories;
  private final JsonMapper json;

  Exporter(
      PersonalDataReader reader,
      AuditMentions mentions,
      Receipts receipts,
      Courseworks courseworks,
      Results results,
      StoredTrees trees,
      RepositoryFolders repositories,
      JsonMapper json) {
    this.reader = reader;
    this.mentions = mentions;
    this.receipts = receipts;
    this.courseworks = courseworks;
    this.results = results;
    this.trees = trees;
    this.repositories = repositories;
    this.json = json;
  }

  void write(Account person, ZipArchiveOutputStream zip) throws IOException {
    for (PersonalData.Rows rows : reader.all()) {
      addRecords(zip, rows.what(), reader.json(rows, person));
    }
    addRecords(zip, "mentions in the audit log", mentions.json(person));
    for (long id : reader.submissions(person)) {
      Receipt receipt = receipts.find(id).orElseThrow();
      Coursework work = courseworks.get(receipt.assignmentId());
      String folder = "submissions/" + work.course().name() + "/" + work.name() + "/" + id;
      trees.copyInto(zip, folder + "/files", receipt.files());
      byte[] report =
          json.writeValueAsBytes(results.forStudent(work, receipt, person.id()).report());
      add(zip, folder + "/report.json", new ByteArrayInputStream(report));
    }
    for (RepositoryFolders.Folder repository : repositories.of(person)) {
      try (Stream<Path> tree = Files.walk(repository.path())) {
        for (Path file : tree.filter(Files::isRegularFile).toList()) {
          add(
              zip,
              "repositories/" + repository.id() + ".git/" + repository.path().relativize(file),
              Files.newInputStream(file));
        }
      }
    }
  }

  private static void addRecords(ZipArchiveOutputStream zip, String what, Optional<String> rows)
      throws IOException {
    if (rows.isPresent()) {
      add(
          zip,
          "records/" + what.replace(' ', '-') + ".json",
          new ByteArrayInputStream(rows.get().getBytes(UTF_8)));
    }
  }

  private static void add(ZipArchiveOutputStream zip, String name, InputStream content)
      throws IOException {
    try (content) {
      zip.putArchiveEntry(new ZipArchiveEntry(name));
      content.transferTo(zip);
      zip.closeArchiveEntry();
    }
  }
}
