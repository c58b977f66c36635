package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.CodeBlock;
import java.util.List;
import java.util.stream.Stream;

/** A receiver and the calls on it, laid out on one line or with one call on each. */
final class CallChain {
  private static final int WIDTH = 100;
  private static final int STEP = 4;

  /** One call; it is {@code attached} where it belongs on the line of what it follows. */
  private record Link(String method, List<CallChain> arguments, boolean attached) {}

  private final CodeBlock receiver;
  private final List<Link> links;
  private final boolean spread;
  private final int width;

  private CallChain(CodeBlock receiver, List<Link> links, boolean spread, int width) {
    this.receiver = receiver;
    this.links = links;
    this.spread = spread;
    this.width = width;
  }

  static CallChain of(CodeBlock receiver) {
    return new CallChain(receiver, List.of(), false, widthOf(receiver));
  }

  /** Classes are printed by their simple names. */
  static int widthOf(Object code) {
    return code.toString().replaceAll("\\b([a-z]\\w*\\.){2,}(?=[A-Z])", "").length();
  }

  CallChain then(String method, List<CallChain> arguments, boolean attached) {
    Link link = new Link(method, arguments, attached);
    return new CallChain(
        receiver,
        Stream.concat(links.stream(), Stream.of(link)).toList(),
        spread || arguments.stream().anyMatch(it -> it.spread),
        width + widthOf(link));
  }

  /** As the result of a lambda without parameters. */
  CallChain supplied() {
    return new CallChain(
        CodeBlock.of("() -> $L", receiver), links, spread, width + "() -> ".length());
  }

  /** The same, but never on one line. */
  CallChain spread() {
    return new CallChain(receiver, links, true, width);
  }

  private static int widthOf(Link link) {
    return link.method().length()
        + ".()".length()
        + link.arguments().stream().mapToInt(it -> it.width + 2).sum()
        - (link.arguments().isEmpty() ? 0 : 2);
  }

  /** As the value of a declaration, below which it goes whole if it only fits there. */
  CodeBlock after(int column, int indent) {
    return !fits(column) && fits(indent + STEP) ? flat() : laid(column, indent);
  }

  private boolean fits(int column) {
    return !spread && column + width + 2 <= WIDTH;
  }

  private CodeBlock flat() {
    CodeBlock.Builder code = receiver.toBuilder();
    links.forEach(it -> code.add(flat(it)));
    return code.build();
  }

  private static CodeBlock flat(Link link) {
    return CodeBlock.of(
        ".$L($L)",
        link.method(),
        link.arguments().stream().map(CallChain::flat).collect(CodeBlock.joining(", ")));
  }

  private CodeBlock laid(int start, int indent) {
    if (fits(start) || links.isEmpty()) {
      return flat();
    }
    CodeBlock.Builder code = receiver.toBuilder();
    int column = start + widthOf(receiver);
    int broken = 0;
    for (int i = 0; i < links.size(); i++) {
      Link link = links.get(i);
      boolean stays = link.attached() && (i == 0 || column + widthOf(link) + 2 <= WIDTH);
      if (!stays) {
        code.add(broken == 0 ? "\n$>$>" : "\n");
        // What belongs to the call above stands further in than the next call does.
        int further = link.attached() && broken > 0 ? STEP : 0;
        code.add(" ".repeat(further));
        broken = STEP;
        column = indent + STEP + further;
      }
      if (column + widthOf(link) + 2 <= WIDTH
          && link.arguments().stream().noneMatch(it -> it.spread)) {
        code.add(flat(link));
        column += widthOf(link);
      } else {
        code.add(".$L($L)", link.method(), arguments(link, column, indent + broken));
        column = WIDTH;
      }
    }
    return code.add(broken == 0 ? "" : "$<$<").build();
  }

  /** A name stays beside its call with the chain that follows it; a list gets a line for each. */
  private static CodeBlock arguments(Link link, int column, int indent) {
    List<CallChain> all = link.arguments();
    int inner = indent + STEP;
    if (all.size() == 2
        && all.get(0).links.isEmpty()
        && link.method().equals("field")
        && !all.get(1).links.isEmpty()) {
      int start = column + link.method().length() + all.get(0).width + ".(, ".length();
      return CodeBlock.of("$L, $L", all.get(0).flat(), all.get(1).laid(start, indent));
    }
    boolean words = all.stream().allMatch(it -> it.links.isEmpty());
    CodeBlock.Builder code = CodeBlock.builder().add("$>$>");
    int at = WIDTH;
    for (int i = 0; i < all.size(); i++) {
      CallChain argument = all.get(i);
      boolean beside = words && at + argument.width + 4 <= WIDTH;
      code.add((i == 0 ? "" : ",") + (beside ? " " : "\n")).add(argument.laid(inner, inner));
      at = (beside ? at + 2 : inner) + argument.width;
    }
    return code.add("$<$<").build();
  }
}
