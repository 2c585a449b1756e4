package dev.lockstep.server.explorer;

import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.RejectedException;
import dev.lockstep.compiler.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Works out the panels of one query, and hands each over as soon as it is ready. */
record Exploration(Query query, Consumer<Panel> panels) {
  void run() {
    switch (query.subject()) {
      case REGEX -> RegexPanels.explore(this);
      case GRAMMAR -> GrammarPanels.explore(this);
      default -> ProgramPanels.explore(this);
    }
  }

  /** Reads the text. Its warnings, or the error that stops everything, get the first panel. */
  <T> Optional<T> read(BiFunction<Source, Consumer<Diagnostic>, T> reader) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    Optional<T> result = Optional.empty();
    try {
      result = Optional.of(reader.apply(query.source(), diagnostics::add));
    } catch (RejectedException e) {
      diagnostics.add(e.diagnostic());
    }
    panel(
        result.isPresent() ? "Warnings" : "This cannot be read",
        canvas -> canvas.diagnostics(diagnostics, query.source()));
    return result;
  }

  boolean shows(Stage stage) {
    return query.stages().contains(stage);
  }

  /** The one way to a stage's panel, so that one which is off is never even worked out. */
  void stage(Stage stage, Consumer<Canvas> drawing) {
    if (shows(stage)) {
      panel(stage.title(), drawing);
    }
  }

  /** A limit that one panel reaches does not stop the others. An empty panel is left out. */
  void panel(String title, Consumer<Canvas> drawing) {
    var canvas = new Canvas();
    try {
      drawing.accept(canvas);
    } catch (RejectedException e) {
      Diagnostic reason = e.diagnostic();
      canvas.problem(reason.length() == 0 ? reason.message() : reason.render(query.source()));
    }
    if (!canvas.blocks().isEmpty()) {
      panels.accept(new Panel(title, canvas.blocks()));
    }
  }
}
