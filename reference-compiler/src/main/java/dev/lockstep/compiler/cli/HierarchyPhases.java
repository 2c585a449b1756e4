package dev.lockstep.compiler.cli;

import dev.lockstep.compiler.inherit.Hierarchy;
import java.io.IOException;
import java.util.List;

/** The phase of a file of C++ classes. */
final class HierarchyPhases implements FileType {
  @Override
  public List<String> extensions() {
    return List.of("hpp");
  }

  @Override
  public String description() {
    return "C++ classes";
  }

  @Override
  public List<Phase> phases() {
    return List.of(
        new Phase(
            "lookup",
            "the member that each name on standard input refers to",
            List.of(),
            HierarchyPhases::lookUp));
  }

  @Override
  public String sample(String extension) {
    return "class A { int f(); }; class B : public A { };";
  }

  private static ExitStatus lookUp(Invocation call) throws IOException {
    var classes = new Hierarchy(call.source());
    return call.about(
        call.input(),
        queries -> {
          call.out().print(classes.lookUp(queries.source()));
          return ExitStatus.DONE;
        });
  }
}
