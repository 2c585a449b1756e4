package dev.lockstep.compiler.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A program that was compiled against a released jar still links with this one. */
class PublicClassesTest {
  private static final String LIST = "public-classes.txt";

  /** Today's list is left beside the classes' folder, to replace the released one at a release. */
  @Test
  void nothingThatWasReleasedIsMovedOrRemoved() throws Exception {
    Path classes = Path.of(Refc.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<String> today = describe(classes);
    Files.write(classes.resolveSibling(LIST), today);

    Set<String> lost;
    try (InputStream released = PublicClassesTest.class.getResourceAsStream("/" + LIST)) {
      lost = withOwners(new String(released.readAllBytes(), UTF_8).lines().toList());
    }
    assertThat(lost).contains("cli.Refc: static void main(String[])");
    lost.removeAll(withOwners(today));
    assertThat(lost).as("These were released, so put them back").isEmpty();
  }

  private static Set<String> withOwners(List<String> lines) {
    Set<String> all = new TreeSet<>();
    String owner = "";
    for (String line : lines) {
      boolean isMember = line.startsWith(" ");
      owner = isMember ? owner : line;
      all.add(isMember ? owner + ": " + line.strip() : owner);
    }
    return all;
  }

  /** A line for each public class, and below it an indented line for each supertype and member. */
  private static List<String> describe(Path classes) throws IOException, ClassNotFoundException {
    List<String> names;
    try (Stream<Path> files = Files.walk(classes)) {
      names =
          files
              .map(file -> classes.relativize(file).toString())
              .filter(file -> file.endsWith(".class"))
              .map(file -> file.replaceFirst("\\.class$", "").replace('/', '.'))
              .sorted()
              .toList();
    }
    List<String> lines = new ArrayList<>();
    for (String name : names) {
      Class<?> type = Class.forName(name, false, Refc.class.getClassLoader());
      if (Modifier.isPublic(type.getModifiers())) {
        lines.add(shortened(name));
        Stream.concat(supertypes(type), members(type))
            .map(line -> " " + shortened(line))
            .sorted()
            .distinct()
            .forEach(lines::add);
      }
    }
    return lines;
  }

  private static Stream<String> supertypes(Class<?> type) {
    return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .filter(above -> !List.of(Object.class, Record.class, Enum.class).contains(above))
        .flatMap(above -> Stream.concat(Stream.of("is " + above.getName()), supertypes(above)));
  }

  private static Stream<String> members(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Stream::of)
        .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
        .filter(member -> !member.isSynthetic())
        .filter(member -> !List.of("equals", "hashCode", "toString").contains(member.getName()))
        .map(
            member ->
                (Modifier.isStatic(member.getModifiers()) ? "static " : "") + signature(member));
  }

  private static String signature(Member member) {
    if (member instanceof Field field) {
      return field.getGenericType().getTypeName() + " " + field.getName();
    }
    if (member instanceof Method method) {
      return method.getGenericReturnType().getTypeName()
          + " "
          + method.getName()
          + parameters(method.getGenericParameterTypes());
    }
    return "new" + parameters(((Constructor<?>) member).getGenericParameterTypes());
  }

  private static String parameters(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", ", "(", ")"));
  }

  private static String shortened(String text) {
    return text.replaceAll("\\b(dev\\.lockstep\\.compiler|java\\.lang|java\\.util)\\.", "");
  }
}
