package dev.lockstep.compiler.cli;

import dev.lockstep.compiler.layout.Header;
import java.util.List;

/** The phase of a file of C declarations. */
final class HeaderPhases implements FileType {
  private static final Option VARIABLES =
      Option.flag("--variables", "also give the size and alignment of each variable");

  @Override
  public List<String> extensions() {
    return List.of("h");
  }

  @Override
  public String description() {
    return "C declarations";
  }

  @Override
  public List<Phase> phases() {
    return List.of(
        new Phase(
            "layout",
            "each struct's size and alignment, and each field's offset and size",
            List.of(VARIABLES),
            HeaderPhases::layout));
  }

  @Override
  public String sample(String extension) {
    return "struct S { int a[2]; char *p; };";
  }

  private static ExitStatus layout(Invocation call) {
    Header header = Header.read(call.source());
    call.out()
        .print(header.describeTypes() + (call.has(VARIABLES) ? header.describeVariables() : ""));
    return ExitStatus.DONE;
  }
}
