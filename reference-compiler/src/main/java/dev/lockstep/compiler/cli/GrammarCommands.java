package dev.lockstep.compiler.cli;

import dev.lockstep.compiler.grammar.FirstFollow;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.ll.Ll1Table;
import dev.lockstep.compiler.notation.GrammarFiles;
import java.util.List;

/** The phases of a grammar file. */
final class GrammarCommands implements FileType {
  @Override
  public List<String> extensions() {
    return List.of("bnf");
  }

  @Override
  public String description() {
    return "grammars";
  }

  @Override
  public List<Phase> phases() {
    return List.of(
        new Phase("first", "the FIRST sets", List.of(), call -> sets(call, true)),
        new Phase("follow", "the FOLLOW sets", List.of(), call -> sets(call, false)),
        new Phase("ll1", "the LL(1) table", List.of(), GrammarCommands::ll1));
  }

  @Override
  public String sample(String extension) {
    return "S -> a S b | ε\n";
  }

  private static Grammar read(Invocation call) {
    return GrammarFiles.read(call.source(), warning -> call.report(List.of(warning)));
  }

  private static ExitStatus sets(Invocation call, boolean first) {
    Grammar grammar = read(call);
    var sets = new FirstFollow(grammar);
    for (Symbol symbol : grammar.nonterminals()) {
      var line = new StringBuilder(symbol + " :");
      for (Symbol member : grammar.symbolsIn(first ? sets.first(symbol) : sets.follow(symbol))) {
        line.append(' ').append(member);
      }
      call.out().print(line + (first && sets.isNullable(symbol) ? " ε\n" : "\n"));
    }
    return ExitStatus.DONE;
  }

  private static ExitStatus ll1(Invocation call) {
    var table = new Ll1Table(read(call));
    for (Symbol symbol : table.grammar().nonterminals()) {
      for (Ll1Table.Cell cell : table.row(symbol)) {
        for (Production production : cell.productions()) {
          String right = Symbol.spell(production.right());
          call.out().print(symbol + " " + cell.lookahead() + " -> " + right + "\n");
        }
      }
    }
    return ExitStatus.DONE;
  }
}
