package dev.lockstep.compiler.ir;

import dev.lockstep.compiler.ir.Operand.Slot;
import dev.lockstep.compiler.run.Console;
import dev.lockstep.compiler.run.Ending;
import dev.lockstep.compiler.run.Fault;
import dev.lockstep.compiler.run.Heap;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.compiler.run.Trap;
import dev.lockstep.compiler.run.Watchable;
import dev.lockstep.compiler.run.Watcher;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs three-address code in one flat memory: the globals, then a frame for each active call.
 * Objects lie in a {@link Heap} beside it.
 */
final class TacInterpreter implements Watchable {
  /** What a call costs besides its slots, as a return address and a link would on a machine. */
  private static final int FRAME_OVERHEAD = 2;

  private final TacModule module;
  private final long[] globalOffsets;
  private final List<Layout> layouts = new ArrayList<>();

  /** A procedure with the offset of each slot and the index of each label. */
  private static final class Layout {
    final Instruction[] code;
    final long[] offsets;
    final int[] labels;

    /** Labels are left out of the code, so that they cost neither steps nor time. */
    Layout(Procedure procedure) {
      offsets = offsetsOf(procedure.slots());
      labels = new int[procedure.labelCount()];
      List<Instruction> kept = new ArrayList<>();
      for (Instruction instruction : procedure.code()) {
        if (instruction instanceof Instruction.Label label) {
          labels[label.placesLabel()] = kept.size();
        } else {
          kept.add(instruction);
        }
      }
      code = kept.toArray(new Instruction[0]);
    }
  }

  private record Caller(Layout layout, int frame, int resumeAt) {}

  TacInterpreter(TacModule module) {
    this.module = module;
    this.globalOffsets = offsetsOf(module.globals());
    module.procedures().forEach(procedure -> layouts.add(new Layout(procedure)));
  }

  /** Where each slot starts, and then their total size. */
  private static long[] offsetsOf(List<Slot> slots) {
    long[] offsets = new long[slots.size() + 1];
    for (int i = 0; i < slots.size(); i++) {
      offsets[i + 1] = offsets[i] + slots.get(i).words();
    }
    return offsets;
  }

  @Override
  public Ending run(Console console, Limits limits) {
    var run = new Run(console, limits);
    return run.toEnd(run);
  }

  @Override
  public Ending run(Console console, Limits limits, Watcher watcher) {
    var run = new Run(console, limits);
    watcher.startsDefined(
        (int) Math.min(limits.memoryWords(), globalOffsets[globalOffsets.length - 1]));
    return run.toEnd(new WatchedRun(run, console, watcher));
  }

  final class Run implements Instruction.Visitor {
    private final Console console;
    private final Limits limits;
    private final ObjectRun objects;
    private final Deque<Caller> callers = new ArrayDeque<>();
    private int[] memory = new int[64];
    private Layout layout = layouts.get(module.main());
    private int frame;
    private int top;
    private int next;
    private long steps;
    private boolean finished;

    Run(Console console, Limits limits) {
      this.console = console;
      this.limits = limits;
      this.objects = new ObjectRun(this, module, limits);
    }

    /** The visitor is this run, or one that passes each instruction on to it. */
    Ending toEnd(Instruction.Visitor visitor) {
      int line = 0;
      try {
        allocate(globalOffsets);
        frame = allocate(layout.offsets);
        while (!finished) {
          Instruction instruction = layout.code[next++];
          line = instruction.line();
          if (steps >= limits.steps()) {
            throw Trap.outOfSteps(limits);
          }
          steps++;
          instruction.accept(visitor);
        }
        return Ending.halted(steps);
      } catch (Trap trap) {
        return Ending.faulted(trap.at(line), steps);
      }
    }

    @Override
    public void copy(Instruction.Copy copy) {
      set(copy.target(), get(copy.source()));
    }

    @Override
    public void unary(Instruction.Unary unary) {
      set(unary.target(), unary.operator().apply(get(unary.operand())));
    }

    @Override
    public void binary(Instruction.Binary binary) {
      set(binary.target(), binary.operator().apply(get(binary.left()), get(binary.right())));
    }

    @Override
    public void addressOf(Instruction.AddressOf addressOf) {
      set(addressOf.target(), address(addressOf.slot()));
    }

    @Override
    public void load(Instruction.Load load) {
      set(load.target(), wordAt(checked(get(load.address()))));
    }

    @Override
    public void store(Instruction.Store store) {
      int address = checked(get(store.address()));
      if (address < top) {
        memory[address] = get(store.value());
      } else {
        objects.heap.store(address, get(store.value()));
      }
    }

    @Override
    public void checkSubscript(Instruction.CheckSubscript check) {
      if (get(check.subscript()) < 0) {
        throw Trap.negativeSubscript(get(check.subscript()));
      }
    }

    @Override
    public void label(Instruction.Label label) {
      throw new IllegalStateException("a layout holds no labels");
    }

    @Override
    public void jump(Instruction.Jump jump) {
      next = layout.labels[jump.jumpsTo()];
    }

    @Override
    public void branch(Instruction.Branch branch) {
      if (branch.relation().apply(get(branch.left()), get(branch.right())) != 0) {
        next = layout.labels[branch.jumpsTo()];
      }
    }

    @Override
    public void call(Instruction.Call call) {
      Layout callee = layouts.get(call.procedure());
      int newFrame = allocate(callee.offsets);
      List<Operand> arguments = call.operands();
      for (int i = 0; i < arguments.size(); i++) {
        memory[newFrame + i] = get(arguments.get(i));
      }
      steps += arguments.size(); // Each represents a param.
      callers.push(new Caller(layout, frame, next));
      layout = callee;
      frame = newFrame;
      next = 0;
    }

    @Override
    public void callBuiltin(Instruction.CallBuiltin call) {
      Operand argument = call.operands().isEmpty() ? Operand.ZERO : call.operands().get(0);
      steps += call.operands().size();
      set(
          call.target(),
          argument instanceof Operand.Text text
              ? call.builtin().call(console, 0, text.value())
              : call.builtin().call(console, get(argument), ""));
    }

    @Override
    public void leave(Instruction.Return leave) {
      Caller caller = callers.poll();
      if (caller == null) {
        finished = true;
        return;
      }
      int result = leave.operands().isEmpty() ? 0 : get(leave.operands().get(0));
      top = frame;
      layout = caller.layout();
      frame = caller.frame();
      next = caller.resumeAt();
      set(layout.code[next - 1].target(), result);
    }

    @Override
    public ObjectRun objects() {
      return objects;
    }

    void charge(int moreSteps) {
      steps += moreSteps;
    }

    private int allocate(long[] offsets) {
      long newTop = top + offsets[offsets.length - 1] + FRAME_OVERHEAD;
      if (newTop > limits.memoryWords()) {
        throw Trap.outOfMemory(limits);
      }
      int start = top;
      top = (int) newTop;
      if (top > memory.length) {
        memory = Arrays.copyOf(memory, Math.min(limits.memoryWords(), 2 * top));
      }
      if (!objects.heap.isEmpty()) {
        // What an earlier call left here would keep dead objects alive.
        Arrays.fill(memory, start, top, 0);
      }
      return start;
    }

    private int checked(int address) {
      if (address < 0 || (address >= top && !objects.heap.holds(address))) {
        throw new Trap(
            Fault.Kind.BAD_ADDRESS,
            "address "
                + address
                + " is outside the globals and the active calls"
                + (objects.heap.isEmpty() ? "" : ", and is no field or element"));
      }
      return address;
    }

    int top() {
      return top;
    }

    int wordAt(int address) {
      return address < Heap.BASE ? memory[address] : objects.heap.load(address);
    }

    /** Just after a return, the slot that has got the result. */
    @Nullable Slot targetOfLastCall() {
      return finished ? null : layout.code[next - 1].target();
    }

    int address(Slot slot) {
      int number = slot.number();
      return (int) (slot.isGlobal() ? globalOffsets[number] : frame + layout.offsets[number]);
    }

    int get(Operand operand) {
      return operand instanceof Slot slot
          ? memory[address(slot)]
          : ((Operand.Constant) operand).word();
    }

    void set(@Nullable Slot target, int word) {
      if (target != null) {
        memory[address(target)] = word;
      }
    }
  }
}
