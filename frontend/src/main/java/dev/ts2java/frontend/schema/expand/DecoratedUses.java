package dev.ts2java.frontend.schema.expand;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.check.Checker;
import dev.ts2java.frontend.check.Typings;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.schema.DecoratedClass;
import dev.ts2java.frontend.schema.DecoratedProperty;
import dev.ts2java.frontend.schema.read.DecoratedClassReader;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.types.Places;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites code that uses a member which the record of a decorated class does not have. It would
 * otherwise be looked up while the program runs, and not be found.
 */
final class DecoratedUses {
  private final Expansion expansion;
  private final DecoratedMethods methods;
  private final Program.Strictness strictness;

  /** The classes that lack a member, by its name. */
  private final Map<String, List<DecoratedClass>> lacking = new HashMap<>();

  /** Only a file that has such a name is typed. */
  private final Map<SourceFile, Typings> typings = new HashMap<>();

  DecoratedUses(Expansion expansion, DecoratedMethods methods, Program.Strictness strictness) {
    this.expansion = expansion;
    this.methods = methods;
    this.strictness = strictness;
  }

  void add(DecoratedClass type) {
    Stream.of(
            type.methods().keySet().stream(),
            type.properties().values().stream()
                .filter(it -> !type.holds(it))
                .map(DecoratedProperty::name),
            type.node().members().stream()
                .flatMap(
                    it ->
                        it instanceof Member.Property each && !DecoratedClassReader.isData(each)
                            ? Stream.of(each.name().span().text())
                            : Stream.empty()))
        .flatMap(it -> it)
        .forEach(name -> lacking.computeIfAbsent(name, key -> new ArrayList<>()).add(type));
  }

  /** Null where the code stays as it is. */
  @Nullable Node replacementOf(Node node, UnaryOperator<Node> rewriter) {
    if (lacking.isEmpty()) {
      return null;
    } else if (node instanceof Binding.ObjectPattern pattern) {
      pattern.elements().stream()
          .filter(it -> ownerOf(nameOf(it), node, typed -> typed.typeOfPattern(pattern)) != null)
          .forEach(it -> DecoratedMethods.refused(expansion, it.span()));
      return null;
    }
    Node used = node instanceof Expression.Call it ? it.callee() : node;
    Expression object =
        used instanceof Expression it && Forms.isAccess(it) ? Forms.receiverOf(it) : null;
    String name =
        used instanceof Expression.Access it
            ? it.name().text()
            : used instanceof Expression.Element it && it.index() instanceof Expression.Literal key
                ? String.valueOf(key.value())
                : "";
    DecoratedClass type =
        object == null || object instanceof Expression.This
            ? null
            : ownerOf(
                name,
                node,
                typed ->
                    typed.has(object) ? typed.of(object).narrowed() : Type.Intrinsic.UNDEFINED);
    if (object == null || type == null) {
      return null;
    }
    Member.Method method = type.methods().get(name);
    if (method != null && method.role() == Member.Role.GETTER && used != node) {
      return null;
    }
    Name function = methods.namesOf(type).get(name);
    boolean isPlain =
        method != null
            && (method.role() == Member.Role.GETTER || used != node)
            && !Forms.isOptionalChain((Expression) node)
            && typingsOf(node).types().members(typingsOf(node).of(object).narrowed()).size() == 1
            && !expansion.classes.hasOverrides(type);
    if (function == null || !isPlain) {
      return DecoratedMethods.refused(expansion, used.span());
    }
    expansion.needs.use(type.symbol(), Meaning.TYPE);
    List<Expression> arguments =
        new ArrayList<>(node instanceof Expression.Call it ? it.arguments() : List.of());
    arguments.add(0, object);
    arguments.replaceAll(it -> (Expression) rewriter.apply(it));
    return Syntax.call(node.span(), Syntax.name(used.span(), Additions.keyOf(function)), arguments);
  }

  private static String nameOf(Binding.Element element) {
    return element.property() instanceof PropertyName.Text it
        ? it.text()
        : element.target().span().text();
  }

  /** The decorated class that a value may be of, and that lacks a member. */
  private @Nullable DecoratedClass ownerOf(String name, Node place, Function<Typings, Type> value) {
    for (DecoratedClass type : lacking.getOrDefault(name, List.of())) {
      Typings typed = typingsOf(place);
      for (Type member :
          typed.types().members(typed.types().constraints.baseOf(value.apply(typed)))) {
        if (typed.types().resolve(member) instanceof Structured.Instance it
            && it.symbol() == type.symbol()) {
          return type;
        }
      }
    }
    return null;
  }

  private Typings typingsOf(Node code) {
    return typings.computeIfAbsent(
        code.span().file(),
        file ->
            Checker.typed(
                List.of(expansion.names.outlineOf(code).tree()),
                expansion.names,
                strictness,
                Places.Mode.AS_WRITTEN,
                new Diagnostics()));
  }
}
