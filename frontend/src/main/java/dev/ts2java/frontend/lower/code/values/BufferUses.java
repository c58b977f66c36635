package dev.ts2java.frontend.lower.code.values;

import dev.ts2java.frontend.lower.Buffers;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the kinds of typed array whose memory the code shares. Only what a Java array cannot do
 * counts, so a program without it keeps its {@code byte[]} signatures.
 */
public final class BufferUses {
  /** A program that has binary data spells one of these. */
  private static final List<String> SIGNS =
      List.of(
          "8Array",
          "16Array",
          "32Array",
          "64Array",
          "ClampedArray",
          "ArrayBuffer",
          "DataView",
          "TextEncoder");

  private final CodeLowering code;
  private final Set<String> shared = new HashSet<>();

  /** Those that are made of a value of unknown type, which is a buffer only if there is one. */
  private final Set<String> sharedIfUsed = new HashSet<>();

  private boolean used;

  private BufferUses(CodeLowering code) {
    this.code = code;
  }

  /** A quick test of the text, which spares most programs the search. */
  public static boolean mayBeIn(List<SyntaxTree> files) {
    return files.stream()
        .map(it -> it.file().text())
        .anyMatch(text -> SIGNS.stream().anyMatch(text::contains));
  }

  public static Buffers in(CodeLowering code) {
    BufferUses uses = new BufferUses(code);
    for (SyntaxTree file : code.loading.loaded()) {
      file.statements().forEach(uses::visit);
      if (file.file().text().contains("ArrayBufferView")) {
        uses.sharedIfUsed.addAll(Buffers.SHAREABLE.keySet());
      }
    }
    if (!uses.used && uses.shared.isEmpty()) {
      return Buffers.NONE;
    }
    uses.shared.addAll(uses.sharedIfUsed);
    return new Buffers(true, Set.copyOf(uses.shared));
  }

  private void visit(Node node) {
    if (!code.treeShaker.isUsed(node)) {
      return;
    } else if (node instanceof Expression.New it) {
      construction(it);
    } else if (node instanceof Expression.Access it) {
      access(it);
    } else if (node instanceof Declaration.Variable it && takesBuffer(it.binding())) {
      Stream.ofNullable(it.initializer()).forEach(this::share);
    } else if (node instanceof Expression.Binary it && it.operator().equals("instanceof")) {
      used |= Buffers.ALWAYS_CLASSES.containsKey(nameOf(it.right()));
    }
    reachedParts(node).forEach(this::visit);
  }

  /** A branch that a test for a feature rules out is not translated. */
  private List<? extends Node> reachedParts(Node node) {
    if (node instanceof Statement.If it) {
      Boolean truth = code.builtIns.truthOf(it.condition());
      if (truth != null) {
        return Stream.ofNullable(truth ? it.then() : it.otherwise()).toList();
      }
    } else if (node instanceof Expression.Conditional it) {
      Boolean truth = code.builtIns.truthOf(it.condition());
      if (truth != null) {
        return List.of(truth ? it.whenTrue() : it.whenFalse());
      }
    } else if (node instanceof Expression.Binary it
        && List.of("&&", "||").contains(it.operator())
        && Objects.equals(code.builtIns.truthOf(it.left()), it.operator().equals("||"))) {
      return List.of();
    }
    return Children.of(node);
  }

  private void construction(Expression.New node) {
    String name = nameOf(node.callee());
    used |= Buffers.ALWAYS_CLASSES.containsKey(name);
    if (!Buffers.SHAREABLE.containsKey(name) || node.arguments().isEmpty()) {
      return;
    }
    Expression source = node.arguments().get(0);
    if (node.arguments().size() > 1 || kindsOf(source).anyMatch(it -> it.endsWith("ArrayBuffer"))) {
      shared.add(name);
    } else if (isUnknown(source)) {
      sharedIfUsed.add(name);
    }
  }

  private void access(Expression.Access node) {
    switch (node.name().text()) {
      case "buffer", "byteOffset" -> share(node.object());
      case "subarray" -> {
        if (!(code.outline(node).userOf(node) instanceof Expression.Call call
            && code.arrays.isAsGoodAsCopy(call, node.object()))) {
          share(node.object());
        }
      }
      case "from", "of" -> used |= Buffers.ALWAYS_CLASSES.containsKey(nameOf(node.object()));
      case "isView" -> {
        if (nameOf(node.object()).equals("ArrayBuffer")) {
          shared.addAll(Buffers.SHAREABLE.keySet());
        }
      }
      default -> {}
    }
  }

  /** Whether it is a pattern such as {@code { buffer, byteOffset }}. */
  private static boolean takesBuffer(Binding pattern) {
    return Children.of(pattern).stream()
        .anyMatch(
            part ->
                part instanceof Binding.Element it
                    && List.of("buffer", "byteOffset")
                        .contains(
                            Objects.<Node>requireNonNullElse(it.property(), it.target())
                                .span()
                                .text()));
  }

  private void share(Expression array) {
    kindsOf(array).filter(Buffers.SHAREABLE::containsKey).forEach(shared::add);
    if (isUnknown(array)) {
      sharedIfUsed.addAll(Buffers.SHAREABLE.keySet());
    }
  }

  private String nameOf(Expression node) {
    return Objects.requireNonNullElse(code.builtIns.nameOf(node), "");
  }

  private boolean isUnknown(Expression node) {
    Type type = code.types.resolve(code.typeOf(node));
    return type == Type.Intrinsic.ANY || type == Type.Intrinsic.UNKNOWN;
  }

  /** The names of the built-in types that a value may have. */
  private Stream<String> kindsOf(Expression node) {
    return code.types.constraints.casesOf(code.typeOf(node)).stream()
        .flatMap(
            it ->
                it instanceof Structured.Intersection all
                    ? all.parts().stream().map(code.types::resolve)
                    : Stream.of(it))
        .flatMap(
            it ->
                it instanceof Structured.Instance made && made.symbol().isBuiltIn()
                    ? Stream.of(made.symbol().name())
                    : Stream.empty());
  }

  /** Whether a value may be of one of the runtime's classes for binary data. */
  public static boolean isOfClass(Expression node, CodeLowering code) {
    Buffers buffers = code.lowered.buffers();
    return buffers.used()
        && new BufferUses(code).kindsOf(node).anyMatch(it -> buffers.classOf(it) != null);
  }
}
