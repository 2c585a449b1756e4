package dev.lockstep.harness.generate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.language.BackEnd;
import dev.lockstep.compiler.language.Language;
import dev.lockstep.compiler.language.Target;
import dev.lockstep.compiler.run.Execution;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.typed.Program;
import dev.lockstep.harness.assignment.GeneratedTests;
import dev.lockstep.harness.builtin.BuiltIns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** MiniJava against javac and java. {@code bench/self-check} runs this with far more programs. */
class JavacAgreementTest {
  private static final int BATCH = 500;
  private static final Limits LIMITS = new Limits(500_000_000, 1 << 14, 1 << 16);
  private static final String DRIVER =
      """
      public class Driver {
        public static void main(String[] packages) throws Exception {
          for (String each : packages) {
            var main = Class.forName(each + ".Main").getMethod("main", String[].class);
            main.setAccessible(true);
            try {
              main.invoke(null, (Object) new String[0]);
              System.out.print("false#");
            } catch (java.lang.reflect.InvocationTargetException e) {
              System.out.print("true#");
            }
          }
        }
      }
      """;

  private static LanguageGenerators inDialect(int number) {
    return BuiltIns.language(
        Language.MINI_JAVA, number % 4 == 3 ? Language.MINI_JAVA.dialects() : List.of());
  }

  /** Compiles each program in a package of its own, and returns the numbers of those refused. */
  private static Set<Integer> javac(Path folder, List<String> programs) throws IOException {
    Files.createDirectories(folder);
    List<Path> files =
        new ArrayList<>(List.of(Files.writeString(folder.resolve("Driver.java"), DRIVER)));
    for (int i = 0; i < programs.size(); i++) {
      files.add(
          Files.writeString(
              folder.resolve("P" + i + ".java"), "package p" + i + "; " + programs.get(i)));
    }
    var compiler = ToolProvider.getSystemJavaCompiler();
    var errors = new DiagnosticCollector<JavaFileObject>();
    try (var manager = compiler.getStandardFileManager(null, null, UTF_8)) {
      var options =
          List.of(
              "-proc:none",
              "-nowarn",
              "-Xmaxerrs",
              "100000",
              "-cp",
              folder.toString(),
              "-d",
              folder.toString());
      compiler
          .getTask(null, manager, errors, options, null, manager.getJavaFileObjectsFromPaths(files))
          .call();
    }
    return errors.getDiagnostics().stream()
        .filter(each -> each.getKind() == javax.tools.Diagnostic.Kind.ERROR)
        .map(
            each ->
                Integer.valueOf(each.getSource().getName().replaceAll(".*P(\\d+)\\.java", "$1")))
        .collect(Collectors.toSet());
  }

  @Test
  void everyTargetPrintsWhatJavaPrints(@TempDir Path scratch) throws Exception {
    for (int first = 0; first < SelfCheckTest.PROGRAMS; first += BATCH) {
      Path folder = scratch.resolve("from" + first);
      List<Generated> batch =
          IntStream.range(first, Math.min(SelfCheckTest.PROGRAMS, first + BATCH))
              .mapToObj(
                  n ->
                      ValidPrograms.generate(
                          GeneratedTests.random("javac", n), inDialect(n), Strictness.WILD))
              .toList();
      assertThat(javac(folder, batch.stream().map(Generated::file).toList())).isEmpty();
      List<String> command =
          new ArrayList<>(
              List.of(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-cp",
                  folder.toString(),
                  "Driver"));
      IntStream.range(0, batch.size()).forEach(i -> command.add("p" + i));
      Process java = new ProcessBuilder(command).redirectErrorStream(true).start();
      String[] outputs = new String(java.getInputStream().readAllBytes(), UTF_8).split("#");
      assertThat(java.waitFor()).isZero();
      for (int i = 0; i < batch.size(); i++) {
        LanguageGenerators language = inDialect(first + i);
        String text = batch.get(i).file();
        Program program = language.frontEnd().check(language.source(text)).orElseThrow().program();
        Execution stressed =
            new BackEnd(program, i % 2 == 0, true)
                .executable(Target.TM)
                .orElseThrow()
                .run("", LIMITS);
        assertThat(stressed.output() + stressed.fault().isPresent()).as(text).isEqualTo(outputs[i]);
        assertThat(SelfCheckTest.agree(language, batch.get(i)) + stressed.fault().isPresent())
            .as(text)
            .isEqualTo(outputs[i]);
      }
    }
  }

  /** Java also allows overloading, printing anything, and a first class with no main. */
  private static boolean isStricterThanJava(String program) {
    LanguageGenerators language = inDialect(0);
    var error = language.frontEnd().check(language.source(program)).errors().get(0).diagnostic();
    return Set.of("overloaded", "no-main").contains(error.code())
        || error.message().contains("'System.out.println'");
  }

  @Test
  void javacRefusesEachPlantedError(@TempDir Path scratch) throws Exception {
    var request = BuiltIns.request("mj", List.of(), "check").orElseThrow();
    List<ProgramGenerator> planters =
        List.of(new WrongPrograms(Diagnostic.Kind.SEMANTIC), SizedGenerator.NESTED_ERRORS);
    for (int first = 0; first < SelfCheckTest.PROGRAMS; first += BATCH) {
      List<String> left = new ArrayList<>();
      for (int n = first; n < Math.min(SelfCheckTest.PROGRAMS, first + BATCH); n++) {
        left.add(planters.get(n % 2).generate(GeneratedTests.random("planted", n), request).file());
      }
      left.removeIf(
          text ->
              inDialect(0).frontEnd().tree(inDialect(0).source(text)).value().isEmpty()
                  || isStricterThanJava(text));
      assertThat(left).isNotEmpty();
      // javac stops after the first of its phases that finds an error, so it takes a few rounds.
      for (int round = 0; !left.isEmpty(); round++) {
        Set<Integer> refused = javac(scratch.resolve(first + "-" + round), left);
        assertThat(refused).as("javac accepts%n%s", left.get(0)).isNotEmpty();
        refused.stream()
            .sorted(Comparator.reverseOrder())
            .mapToInt(Integer::intValue)
            .forEach(left::remove);
      }
    }
  }
}
