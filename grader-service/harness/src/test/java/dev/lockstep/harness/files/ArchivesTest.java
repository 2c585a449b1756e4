package dev.lockstep.harness.files;

import static dev.lockstep.harness.Fixtures.tree;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchivesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "zip -qry out.zip work && mv out.zip out",
        "zip -qr - work | cat >out",
        "tar cf out work",
        "tar czf out ./work",
        "tar --format=pax -czf out work",
        "git -C work archive --prefix=work/ --format=tar.gz HEAD >out",
        "git -C work archive --prefix=work/ --format=zip HEAD >out"
      })
  void whatRealToolsMakeReadsLikeTheFolder(String command) throws Exception {
    assumeTrue(Files.exists(Path.of("/usr/bin/zip")), "zip is not installed");
    shell(
        """
        mkdir -p work/src; cd work; echo run >run; chmod +x run; echo a >src/größe.c
        ln run hard; ln -s src/größe.c soft; ln -s src lib
        git init -q; git add .; git -c user.name=t -c user.email=t@example.org commit -qm t
        """);
    shell(command);

    FileTree unpacked = Archives.read(folder.resolve("out")).under("work");

    assertThat(unpacked.paths())
        .containsExactly("hard", "lib/größe.c", "run", "soft", "src/größe.c");
    assertThat(unpacked.pack()).isEqualTo(Archives.read(folder.resolve("work")).pack());
  }

  @Test
  void litterBackslashesAndOldCodePagesAreDealtWith() throws Exception {
    byte[] zip =
        zip(
            Charset.forName("IBM437"),
            "a\\",
            "a\\run",
            "a\\src\\é.c",
            "__MACOSX/a/._run",
            "a/.DS_Store",
            "a/.git/HEAD");

    assertThat(Archives.unpack(zip).paths()).containsExactly("a/run", "a/src/é.c");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../x", "a/../../x", "/etc/x", "..\\x", "C:\\x", "../folder/"})
  void aPathThatEscapesIsRefused(String name) {
    assertRefused(() -> zip(UTF_8, "run", name), "points outside the folder");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/etc/passwd", "../x", "a/../../x"})
  void aLinkThatPointsOutsideIsSkippedAndListed(String target) throws Exception {
    Files.createSymbolicLink(folder.resolve("entry"), Path.of(target));

    for (FileTree tree :
        List.of(
            Archives.unpack(tarWith(TarConstants.LF_SYMLINK, target)),
            Archives.unpack(tarWith(TarConstants.LF_LINK, target)),
            Archives.read(folder))) {
      assertThat(tree.paths()).isEmpty();
      assertThat(tree.omissions())
          .containsExactly(
              "The link 'entry' is left out: it points outside the folder, to '" + target + "'.");
    }
  }

  @Test
  void whatHasNoContentIsListedWithLinksLast() throws Exception {
    shell(
        """
        mkdir -p work/.venv/bin work/lib/empty work/lib/copied; cd work; echo x >lib/copied/x
        printf '[submodule "a"]\\n\\tpath = lib/empty\\n[submodule "b"]\\n\\tpath = lib/copied\\n' >.gitmodules
        printf 'version https://git-lfs.github.com/spec/v1\\noid sha256:00\\nsize 9\\n' >tool.jar
        ln -s python3 .venv/bin/python; ln -s /usr/bin/python3 .venv/bin/python3
        for i in $(seq 20); do ln -s /usr/bin/z$i .venv/bin/z$i; done
        tar cf ../out .
        """);

    List<String> omissions = Archives.read(folder.resolve("out")).omissions();

    assertThat(String.join("\n", omissions))
        .containsSubsequence(
            "'lib/empty' is a git submodule",
            "'tool.jar' is only a Git LFS pointer",
            "'.venv/bin/python' is left out",
            "'/usr/bin/python3'")
        .doesNotContain("copied")
        .endsWith("4 more like these are left out.");
  }

  @ParameterizedTest
  @CsvSource({
    "GBK, 编译器/词法分析.c",
    "GBK, 实验1/run",
    "GBK, 目录/run",
    "GBK, 说明.txt",
    "GBK, lab报告.md",
    "GBK, 表.c",
    "GBK, 张喆/作业（一）.c",
    "windows-31j, 表示.c",
    "windows-31j, ソース/構文解析.java",
    "windows-31j, テスト/a.c",
    "windows-31j, 表.txt",
    "windows-31j, test表.c",
    "windows-31j, 課題1/レポート.md",
    "windows-31j, 予定.txt",
    "windows-31j, 機能/能.c",
    "windows-31j, あ.c",
    "Big5, 編譯器/功能說明.txt",
    "x-windows-949, 컴파일러 과제/어휘 분석기.c",
    "IBM866, Лабораторная/отчет.txt",
    "IBM437, Lösung/Größe.c",
    "IBM437, Übung/für.c",
    "IBM437, été.c",
    "IBM437, análisis/año.c",
    "IBM437, Aufgabe_Lösung2/TestFälle.c"
  })
  void namesAreReadInTheCodePageThatWroteThem(String codePage, String path) throws Exception {
    assertThat(Archives.unpack(zip(Charset.forName(codePage), path)).paths()).containsExactly(path);
  }

  @ParameterizedTest
  @CsvSource({
    "GBK, 编译器/词法分析.c",
    "windows-31j, ソース/表.c",
    "ISO-8859-1, Lösung/größe.c",
    "UTF-8, 目录/café.c"
  })
  void soAreTheNamesInATarFile(String codePage, String path) throws Exception {
    var bytes = new ByteArrayOutputStream();
    try (var tar = new TarArchiveOutputStream(bytes, codePage)) {
      tar.putArchiveEntry(new TarArchiveEntry(path));
      tar.closeArchiveEntry();
    }

    assertThat(Archives.unpack(bytes.toByteArray()).paths()).containsExactly(path);
  }

  @Test
  void recordedAnswersMayBeMoreFilesThanAnUpload(@TempDir Path kit) throws Exception {
    var answers =
        new FileTree(
            IntStream.range(0, 5_001)
                .boxed()
                .collect(toMap(i -> "g/" + i + ".out", i -> FileTree.File.of("1"))));
    byte[] packed = answers.pack();
    answers.writeTo(kit);

    assertThat(Archives.unpackStored(packed).paths()).isEqualTo(answers.paths());
    assertThat(Archives.readKit(kit).paths()).isEqualTo(answers.paths());
    assertRefused(() -> packed, "more files than the limit of 5000");
  }

  @Test
  void aLimitThatAToolsFolderBreaksNamesTheFolder() {
    String[] packages =
        IntStream.range(0, 5_001)
            .mapToObj(i -> "mine/node_modules/p" + i + "/dist/i.js")
            .toArray(String[]::new);

    assertRefused(
        () -> zip(UTF_8, packages), "folder 'mine/node_modules'. It contains downloaded packages");
    assertRefused(
        () -> zeros("mine/target/debug/cc", 51), "folder 'mine/target'. Your build makes it");
    assertRefused(() -> new byte[Archives.MAX_ARCHIVE_BYTES + 1], "git archive");
  }

  @Test
  void linksInALoopAreLeftOut() throws Exception {
    shell("mkdir a; echo x >a/x; ln -s . a/self; ln -s two one; ln -s one two");

    assertThat(Archives.read(folder).paths()).containsExactly("a/x");
  }

  @ParameterizedTest
  @ValueSource(bytes = {14, 20, 93, 95})
  void aZipPackedWithLzmaZstdOrXzIsRefusedByName(byte method) throws IOException {
    byte[] zip = zip(UTF_8, "run");
    int directory = new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    zip[directory + 10] = method;

    assertRefused(() -> zip, "unusual compression method");
  }

  @Test
  void eachLimitIsNamed() {
    assertRefused(() -> new byte[Archives.MAX_ARCHIVE_BYTES + 1], "limit of 20 MB");
    assertRefused(
        () -> zip(UTF_8, IntStream.range(0, 5_001).mapToObj(i -> "f" + i).toArray(String[]::new)),
        "limit of 5000");
    assertRefused(() -> zeros("bomb", 60), "limit of 50 MB");
    assertRefused(() -> zeros(".git/bomb", 120), "limit of 50 MB");
    assertRefused(() -> zip(UTF_8, "x".repeat(300)), "too long");
  }

  @Test
  void eachOtherFaultHasItsOwnMessage() {
    assertRefused(() -> new byte[0], "empty");
    assertRefused(() -> "print('hello')".getBytes(UTF_8), "not an archive");
    assertRefused(() -> "Rar!\u001a\u0007".getBytes(UTF_8), "RAR");
    assertRefused(() -> Arrays.copyOf(zip(UTF_8, "run"), 40), "damaged");
    assertRefused(() -> zip(UTF_8, "a", "a/b"), "both a file and a folder");
    assertRefused(() -> zip(UTF_8, "a", "./a"), "two different files");
    assertRefused(() -> zip(UTF_8, "a\nb"), "control character");
    assertRefused(() -> tarWith(TarConstants.LF_FIFO, ""), "device or a pipe");
  }

  @Test
  void damageIsRefusedOrHarmless() throws Exception {
    byte[] good = tree("run", "echo hello".repeat(20)).pack();
    var random = new Random(1);
    int refused = 0;
    for (int i = 0; i < 2_000; i++) {
      byte[] damaged = good.clone();
      damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
      try {
        Archives.unpack(damaged)
            .bytes("run")
            .ifPresent(bytes -> assertThat(bytes).asString().isEqualTo("echo hello".repeat(20)));
      } catch (RefusedException e) {
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  private interface Bytes {
    byte[] get() throws IOException;
  }

  private static void assertRefused(Bytes archive, String cause) {
    assertThatThrownBy(() -> Archives.unpack(archive.get()))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining(cause);
  }

  /** Each file holds its own name. */
  private static byte[] zip(Charset names, String... paths) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes, names)) {
      for (String path : paths) {
        zip.putNextEntry(new ZipEntry(path));
        zip.write(path.getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] tarWith(byte type, String target) throws IOException {
    var entry = new TarArchiveEntry("entry", type);
    entry.setLinkName(target);
    return tarGz(entry);
  }

  private static byte[] zeros(String name, int megabytes) throws IOException {
    var entry = new TarArchiveEntry(name);
    entry.setSize(megabytes << 20);
    return tarGz(entry);
  }

  private static byte[] tarGz(TarArchiveEntry entry) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var tar = new TarArchiveOutputStream(new GZIPOutputStream(bytes))) {
      tar.putArchiveEntry(entry);
      tar.write(new byte[(int) entry.getSize()]);
      tar.closeArchiveEntry();
    }
    return bytes.toByteArray();
  }

  private void shell(String script) throws Exception {
    Path file = Files.writeString(Files.createTempFile("lockstep", ".sh"), script);
    var shell = new ProcessBuilder("sh", "-e", file.toString()).directory(folder.toFile());
    Process process = shell.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    Files.delete(file);
    assertThat(process.waitFor()).as(output).isZero();
  }
}
