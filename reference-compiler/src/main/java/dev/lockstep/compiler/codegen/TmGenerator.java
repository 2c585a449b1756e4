package dev.lockstep.compiler.codegen;

import dev.lockstep.compiler.ir.Operand;
import dev.lockstep.compiler.ir.TacModule;
import dev.lockstep.compiler.source.Source;

/** Generates TM code. */
public final class TmGenerator {
  private TmGenerator() {}

  /** The source is only quoted in the comments. */
  public static String generate(TacModule module, Source source) {
    int[] addresses = new int[module.globals().size()];
    int globalWords = 0;
    for (Operand.Slot global : module.globals()) {
      addresses[global.number()] = globalWords + 1;
      globalWords = Frame.sum(globalWords, global.words());
    }
    Emitter emitter = new Emitter(module, source, globalWords);
    emitter.prelude(addresses);
    // main comes first, so that the prelude can run straight into it.
    generate(module.main(), module, addresses, emitter);
    for (int number = 0; number < module.procedures().size(); number++) {
      if (number != module.main()) {
        generate(number, module, addresses, emitter);
      }
    }
    return emitter.finish();
  }

  private static void generate(int number, TacModule module, int[] addresses, Emitter emitter) {
    Routine routine = Selector.select(module.procedures().get(number), addresses);
    emitter.procedure(number, routine, RegisterAllocator.allocate(routine));
  }
}
