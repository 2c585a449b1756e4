package dev.lockstep.compiler.ir;

import java.util.List;

/** A procedure, with a step for each line of its text that holds an instruction or a label. */
public record WrittenProcedure(Procedure procedure, int line, List<WrittenStep> steps) {}
