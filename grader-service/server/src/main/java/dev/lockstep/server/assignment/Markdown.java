package dev.lockstep.server.assignment;

import dev.lockstep.compiler.diagram.SyntaxDiagrams;
import dev.lockstep.compiler.notation.Ebnf;
import dev.lockstep.compiler.notation.EbnfReader;
import dev.lockstep.compiler.source.RejectedException;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.server.web.Formats;
import java.util.List;
import java.util.Optional;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Handouts as HTML. Any HTML in them stays text, and links cannot run scripts. */
public final class Markdown {
  private static final int LONGEST_DRAWN_GRAMMAR = 20_000;
  private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());
  private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();
  private static final HtmlRenderer RENDERER =
      HtmlRenderer.builder()
          .extensions(EXTENSIONS)
          .escapeHtml(true)
          .sanitizeUrls(true)
          // So that code and tables that are wider than a phone can be scrolled by keyboard.
          .attributeProviderFactory(
              context ->
                  (node, tag, attributes) -> {
                    if (tag.equals("pre") || tag.equals("table")) {
                      attributes.put("tabindex", "0");
                    }
                  })
          .build();

  private Markdown() {}

  /**
   * The headings move down a level, since the page has its own title, which is not repeated. An
   * ebnf block is drawn too.
   */
  public static String html(String markdown, String pageTitle) {
    Node document = PARSER.parse(markdown);
    if (document.getFirstChild() instanceof Heading top
        && top.getFirstChild() instanceof Text text
        && text.getNext() == null
        && text.getLiteral().equals(pageTitle)) {
      top.unlink();
    }
    document.accept(
        new AbstractVisitor() {
          @Override
          public void visit(Heading heading) {
            heading.setLevel(Math.min(6, heading.getLevel() + 1));
          }

          @Override
          public void visit(FencedCodeBlock block) {
            if ("ebnf".equals(block.getInfo())) {
              diagrams(block.getLiteral()).ifPresent(block::insertAfter);
            }
          }
        });
    return RENDERER.render(document);
  }

  /** None if the grammar cannot be read, or is too long to be worth drawing. */
  private static Optional<Node> diagrams(String ebnf) {
    if (ebnf.length() > LONGEST_DRAWN_GRAMMAR) {
      return Optional.empty();
    }
    try {
      List<Ebnf.Definition> rules = EbnfReader.read(Source.of("handout.ebnf", ebnf));
      var image = new Image(Formats.dataUrl(new SyntaxDiagrams(rules).svg(rules)), null);
      image.appendChild(new Text("Syntax diagrams of the rules above"));
      var paragraph = new Paragraph();
      paragraph.appendChild(image);
      return Optional.of(paragraph);
    } catch (RejectedException unreadable) {
      return Optional.empty();
    }
  }
}
