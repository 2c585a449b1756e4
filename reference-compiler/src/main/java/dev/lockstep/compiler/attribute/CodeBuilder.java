package dev.lockstep.compiler.attribute;

import dev.lockstep.compiler.source.RejectedException;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** The functions that build code, and the fresh names of one evaluation. */
final class CodeBuilder {
  private static final long MAX_COPIED = 20_000_000;
  private static final int MAX_WORD = 100;

  private final Set<String> taken;
  private final Map<String, Integer> counts = new HashMap<>();
  private long copied;

  /** No fresh name is one of the input's words, so a variable called t1 does no harm. */
  CodeBuilder(Collection<String> words) {
    this.taken = new HashSet<>(words);
  }

  Value fresh(String prefix) {
    String name;
    do {
      name = prefix + counts.merge(prefix, 1, Integer::sum);
    } while (taken.contains(name));
    return new Value.Fresh(name);
  }

  Value instruction(List<Value> parts, Expression.Operation call) {
    StringJoiner text = new StringJoiner(" ");
    for (Value part : parts) {
      String word = part instanceof Value.Text plain ? plain.value() : part.toString();
      if (part instanceof Value.Instructions || word.length() > MAX_WORD) {
        throw RejectedException.semantic(
            call.offset(),
            call.operator().length(),
            "each part of 'gen' is a name or a number, of at most " + MAX_WORD + " characters");
      }
      text.add(word.isEmpty() ? "_" : word);
    }
    return new Value.Instructions(List.of(text.toString()));
  }

  Value join(Value.Instructions first, Value second, Expression.Operation operator) {
    if (!(second instanceof Value.Instructions rest)) {
      throw RejectedException.semantic(
          operator.offset(), 2, "'||' joins a list only to another list, but has " + second);
    }
    copied += first.list().size() + rest.list().size();
    if (copied > MAX_COPIED) {
      throw RejectedException.semantic(
          operator.offset(), 2, "'||' makes lists of over " + MAX_COPIED + " instructions in all");
    }
    return new Value.Instructions(
        Stream.concat(first.list().stream(), rest.list().stream()).toList());
  }
}
