package dev.lockstep.harness.similar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.cli.Refc;
import dev.lockstep.harness.files.Archives;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.sandbox.Payload;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ReferenceCopiesTest {
  private static final Path ROOT = Path.of(System.getProperty("lockstep.root"));
  private static FileTree source;
  private static FileTree classes;
  private static ReferenceCopies copies;

  @BeforeAll
  static void readTheReference() throws RefusedException {
    source = Archives.read(ROOT.resolve("reference-compiler/src/main/java"));
    classes = Archives.unpackStored(Payload.jarOf(Refc.class));
    copies = new ReferenceCopies(() -> source);
  }

  @Test
  void onePackageOfSourceCodeIsFoundUnderNewNames() {
    FileTree copy = renamed(source, "/regex/");

    assertThat(copies.in(copy)).get().isIn(copy.paths());
  }

  @Test
  void renamedClassesAreFoundLooseOrInAJarOfAnyName() {
    FileTree copy = renamed(classes, ".class");

    assertThat(copies.in(copy)).get().isIn(copy.paths());
    assertThat(copies.in(one("data.bin", copy.pack()))).contains("data.bin");
  }

  @Test
  void otherCodeAndTheReferencesNameAreNoCopy() throws RefusedException {
    assertThat(copies.in(Archives.read(ROOT.resolve("examples")))).isEmpty();
    assertThat(copies.in(Archives.read(ROOT.resolve("starters")))).isEmpty();
    assertThat(copies.in(one("asm.jar", Payload.jarOf(org.objectweb.asm.Type.class)))).isEmpty();
    assertThat(copies.in(one("A.java", "// dev.lockstep.compiler".getBytes(UTF_8)))).isEmpty();
  }

  @Test
  void damagedFilesDoNotHideACopyBesideThem() {
    var random = new Random(21);
    Map<String, FileTree.File> files = new HashMap<>();
    byte[] type = classes.bytes("dev/lockstep/compiler/cli/Refc.class").orElseThrow();
    for (int i = 0; i < 400; i++) {
      byte[] damaged = i % 2 == 0 ? type.clone() : one("A.class", type).pack();
      damaged[4 + random.nextInt(200)] = (byte) random.nextInt();
      files.put("a" + i, new FileTree.File(Arrays.copyOf(damaged, random.nextInt(4_000)), false));
    }
    files.put("z.jar", new FileTree.File(classes.pack(), false));

    assertThat(copies.in(new FileTree(files))).contains("z.jar");
  }

  /** Names keep their lengths, so a class file stays valid. */
  private static FileTree renamed(FileTree files, String partOfPath) {
    Map<String, FileTree.File> copy = new HashMap<>();
    files
        .files()
        .forEach(
            (path, file) -> {
              String text = new String(file.bytes(), ISO_8859_1).replace("lockstep", "homework");
              if (path.contains(partOfPath)) {
                copy.put(
                    path.replace("lockstep", "homework"),
                    new FileTree.File(text.replace("Node", "Item").getBytes(ISO_8859_1), false));
              }
            });
    return new FileTree(copy);
  }

  private static FileTree one(String name, byte[] content) {
    return new FileTree(Map.of(name, new FileTree.File(content, false)));
  }
}
