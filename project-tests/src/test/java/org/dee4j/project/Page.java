package org.dee4j.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** A page of the manual, read as GitHub reads it. */
final class Page {
  private static final Parser PARSER =
      Parser.builder()
          .extensions(List.of(TablesExtension.create()))
          .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
          .build();

  /** A piece of a page, which starts on this line. */
  record Excerpt(Path file, int line, String text) {
    /** As {@code docs/shell.md:12}, for the excerpt's line of this index. */
    String place(long index) {
      return Checkout.ROOT.relativize(file) + ":" + (line + index);
    }

    String place() {
      return place(0);
    }
  }

  private final Path file;
  private final List<Node> nodes;

  Page(Path file) {
    this.file = file;
    try {
      nodes = descendants(PARSER.parse(Files.readString(file)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Page> all() {
    return Stream.of("", "docs", "examples", "benchmarks", "fuzz", "soak")
        .flatMap(Page::in)
        .toList();
  }

  private static Stream<Page> in(String folder) {
    try (Stream<Path> files = Files.list(Checkout.ROOT.resolve(folder))) {
      return files.filter(f -> f.toString().endsWith(".md")).sorted().toList().stream()
          .map(Page::new);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path file() {
    return file;
  }

  /** The code blocks in this language. The empty one includes blocks that are indented. */
  List<Excerpt> blocks(String language) {
    List<Excerpt> blocks = new ArrayList<>();
    for (Node node : nodes) {
      if (node instanceof FencedCodeBlock block && block.getInfo().equals(language)) {
        blocks.add(new Excerpt(file, lineOf(block) + 1, block.getLiteral()));
      } else if (node instanceof IndentedCodeBlock block && language.isEmpty()) {
        blocks.add(excerpt(block, block.getLiteral()));
      }
    }
    return blocks;
  }

  /** The language of each fenced block. */
  List<Excerpt> languages() {
    return ofType(FencedCodeBlock.class).map(block -> excerpt(block, block.getInfo())).toList();
  }

  /** The code within sentences and tables. */
  List<Excerpt> spans() {
    return ofType(Code.class).map(code -> excerpt(code, code.getLiteral())).toList();
  }

  /** Where links and images lead. */
  List<Excerpt> links() {
    return Stream.concat(
            ofType(Link.class).map(link -> excerpt(link, link.getDestination())),
            ofType(Image.class).map(image -> excerpt(image, image.getDestination())))
        .toList();
  }

  Set<String> anchors() {
    Set<String> anchors = new HashSet<>();
    for (Heading heading : ofType(Heading.class).toList()) {
      String slug =
          wordsOf(heading)
              .toLowerCase(Locale.ROOT)
              .replaceAll("[^\\p{L}\\p{N} _-]", "")
              .replace(' ', '-');
      String anchor = slug;
      for (int repeat = 1; !anchors.add(anchor); repeat++) {
        anchor = slug + "-" + repeat;
      }
    }
    return anchors;
  }

  @Override
  public String toString() {
    return Checkout.ROOT.relativize(file).toString();
  }

  private <T extends Node> Stream<T> ofType(Class<T> type) {
    return nodes.stream().filter(type::isInstance).map(type::cast);
  }

  private Excerpt excerpt(Node node, String text) {
    return new Excerpt(file, lineOf(node), text);
  }

  private static int lineOf(Node node) {
    return node.getSourceSpans().isEmpty()
        ? lineOf(node.getParent())
        : node.getSourceSpans().get(0).getLineIndex() + 1;
  }

  private static String wordsOf(Node parent) {
    StringBuilder words = new StringBuilder();
    for (Node node : descendants(parent)) {
      if (node instanceof Text text) {
        words.append(text.getLiteral());
      } else if (node instanceof Code code) {
        words.append(code.getLiteral());
      }
    }
    return words.toString();
  }

  private static List<Node> descendants(Node parent) {
    List<Node> found = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
      found.add(child);
      found.addAll(descendants(child));
    }
    return found;
  }
}
