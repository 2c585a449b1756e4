package dev.lockstep.compiler.codegen;

import dev.lockstep.compiler.ir.Operand;
import dev.lockstep.compiler.ir.TacModule;
import dev.lockstep.compiler.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Generates TM code. */
public final class TmGenerator {
  /** TM text, and where it keeps its data. */
  public record Output(String text, MemoryMap map) {}

  private TmGenerator() {}

  /** The source is only quoted in the comments. */
  public static String generate(TacModule module, Source source) {
    return withoutObjects(module, source).text();
  }

  public static Output withoutObjects(TacModule module, Source source) {
    int[] addresses = new int[module.globals().size()];
    int globalWords = 0;
    for (Operand.Slot global : module.globals()) {
      addresses[global.number()] = globalWords + 1;
      globalWords = Frame.sum(globalWords, global.words());
    }
    Emitter emitter = new Emitter(module, globalWords, null);
    emitter.prelude(addresses);
    for (int number : mainFirst(module)) {
      emitter.procedure(
          number, Selector.select(module.procedures().get(number), addresses), source);
    }
    return new Output(
        emitter.finish(), new MemoryMap(globals(module, addresses), emitter.frames, List.of()));
  }

  public static Output withObjects(TacModule program, Source source, RunTimeSupport support) {
    TacModule module = support.joinedTo(program);
    StaticData data = new StaticData(module);
    Emitter emitter = new Emitter(module, 0, data);
    emitter.prelude(data.globalAddresses());
    int largestFrame = 0;
    for (int number : mainFirst(program)) {
      Routine routine = Selector.select(module.procedures().get(number), data);
      Roots.find(routine);
      emitter.procedure(number, routine, source);
      largestFrame = Math.max(largestFrame, routine.frame.size());
    }
    int supportFrames = 0;
    for (int number = program.procedures().size(); number < module.procedures().size(); number++) {
      Routine routine = Selector.select(module.procedures().get(number), data.globalAddresses());
      emitter.procedure(number, routine, support.source());
      supportFrames += routine.frame.size();
    }
    // A procedure that has passed its check needs room for its own frame, for the frame of a callee
    // that has not checked yet, and for the collector, whose procedures are not recursive.
    int stackLimit = data.finish(2 * largestFrame + supportFrames, support.collectAlways());
    emitter.startUp(data.words, stackLimit);
    List<Integer> classes =
        IntStream.range(0, module.classes().size()).mapToObj(data::classAddress).toList();
    return new Output(
        emitter.finish(),
        new MemoryMap(globals(module, data.globalAddresses()), emitter.frames, classes));
  }

  /** The prelude can then run straight into it. */
  private static List<Integer> mainFirst(TacModule module) {
    List<Integer> numbers = new ArrayList<>(List.of(module.main()));
    IntStream.range(0, module.procedures().size())
        .filter(number -> number != module.main())
        .forEach(numbers::add);
    return numbers;
  }

  private static List<MemoryMap.Part> globals(TacModule module, int[] addresses) {
    return module.globals().stream()
        .map(
            global -> new MemoryMap.Part(addresses[global.number()], global.words(), global.name()))
        .toList();
  }
}
