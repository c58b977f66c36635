package dev.ts2java.frontend.schema.expand;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Argument;
import dev.ts2java.frontend.schema.SchemaRefusal;
import dev.ts2java.frontend.schema.Value;
import dev.ts2java.frontend.schema.read.LibraryUses;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.Rewriter;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes each callback of a decorator a function of its module. Its parameters are {@code any},
 * whatever their author has written, since it runs on values that nothing has checked yet.
 */
final class DecoratorCallbacks {
  private static final List<String> PARTS = List.of("value", "obj", "key");

  private final Expansion expansion;

  /** By the function where it takes nothing from around it, and else by its closure. */
  private final IdentityHashMap<Object, Argument> known = new IdentityHashMap<>();

  DecoratorCallbacks(Expansion expansion) {
    this.expansion = expansion;
  }

  Argument ofCheck(String method, Value.Closure function, Hint hint) {
    List<String> passed =
        switch (method) {
          case "validate" -> List.of("value", "args");
          case "message" -> List.of("args");
          case "arrayUnique" -> List.of("item");
          default -> List.of("object", "value");
        };
    String verb =
        switch (method) {
          case "validate" -> "isValid";
          case "message" -> "messageFor";
          case "arrayUnique" -> "keyOf";
          default -> "shouldValidate";
        };
    return lifted(
        function,
        verb,
        hint,
        true,
        (own, body) -> {
          List<Signature.Parameter> parameters = new ArrayList<>();
          for (int i = 0; i < passed.size(); i++) {
            Span span = own.node().span();
            parameters.add(
                untyped(
                    i < own.parameters().size()
                        ? own.parameters().get(i).binding()
                        : new Binding.Identifier(
                            span, "unused" + Hint.capitalized(passed.get(i)))));
          }
          return parameters;
        });
  }

  /** The properties of the one parameter become parameters, and the key a constant. */
  Argument ofTransform(Value.Closure function, Hint hint) {
    boolean readsKey =
        partsOf(function.routine(), new ArrayList<>(List.of(bodyOf(function.routine()))), false)
            .containsKey("key");
    return lifted(
        function,
        "transform",
        hint,
        !readsKey,
        (own, body) -> {
          Span span = own.node().span();
          Map<String, Binding> parts = partsOf(own, body, true);
          if (parts.get("key") instanceof Binding.Identifier key) {
            body.add(
                0,
                Syntax.constant(
                    Modifiers.NONE, key, null, new Expression.Literal(span, hint.last())));
          }
          return Stream.concat(
                  Stream.of(
                      parts.getOrDefault("value", new Binding.Identifier(span, "unusedValue"))),
                  Stream.ofNullable(parts.get("obj")))
              .map(DecoratorCallbacks::untyped)
              .toList();
        });
  }

  /** What a transform reads of its parameter. Where that has one name, the body is changed. */
  private Map<String, Binding> partsOf(Routine routine, List<Statement> body, boolean reports) {
    Map<String, Binding> parts = new HashMap<>();
    Binding whole = routine.parameters().isEmpty() ? null : routine.parameters().get(0).binding();
    boolean isKnown = true;
    if (whole instanceof Binding.ObjectPattern pattern) {
      for (Binding.Element element : pattern.elements()) {
        String name =
            element.property() instanceof PropertyName.Text it
                ? it.text()
                : element.target().span().text();
        isKnown &= PARTS.contains(name) && !element.rest() && element.initializer() == null;
        parts.put(name, element.target());
      }
    } else if (whole instanceof Binding.Identifier name) {
      body.replaceAll(it -> (Statement) withPartsApart(it, name.name(), parts));
      isKnown =
          body.stream()
              .flatMap(LibraryUses::identifiersIn)
              .noneMatch(it -> it.name().equals(name.name()));
    }
    if (!isKnown && reports && whole != null) {
      expansion.refuse(
          new SchemaRefusal(
              whole.span(),
              "This use of a transform's parameter",
              "Take it apart as ({ value, obj, key }), without defaults."));
    }
    return parts;
  }

  private static Node withPartsApart(Node node, String whole, Map<String, Binding> parts) {
    if (node instanceof Expression.Access it
        && it.object() instanceof Expression.Identifier owner
        && owner.name().equals(whole)
        && PARTS.contains(it.name().text())) {
      String name = "raw" + Hint.capitalized(it.name().text());
      parts.putIfAbsent(it.name().text(), new Binding.Identifier(node.span(), name));
      return Syntax.name(node.span(), name);
    }
    return Rewriter.withParts(node, it -> withPartsApart(it, whole, parts));
  }

  private static Signature.Parameter untyped(Binding binding) {
    Span span = binding.span();
    return new Signature.Parameter(
        span, Modifiers.NONE, binding, false, false, Syntax.word(span, TypeNode.Word.ANY), null);
  }

  private static Statement.Block bodyOf(Routine routine) {
    return routine.body() instanceof Expression it
        ? Syntax.returning(it)
        : (Statement.Block) Objects.requireNonNull(routine.body());
  }

  /** Declares a function. What gives its {@code parameters} may change its statements too. */
  private Argument lifted(
      Value.Closure function,
      String verb,
      Hint hint,
      boolean isShared,
      BiFunction<Routine, List<Statement>, List<Signature.Parameter>> parameters) {
    Routine routine = function.routine();
    Node source = Objects.requireNonNull(routine.body());
    Argument found = known.getOrDefault(function, known.get(source));
    if (found != null) {
      return found;
    }
    Node code = new CodeRewriter(expansion, routine.node(), function.frame(), hint).code(source);
    List<Statement> body =
        new ArrayList<>(
            bodyOf(new Routine(routine.node(), routine.signature(), code, false, false))
                .statements());
    Span span = routine.node().span();
    // A transform may give null or undefined, which only any keeps apart under every option.
    boolean givesAny = verb.equals("transform") || LibraryUses.resultsOf(routine).isEmpty();
    Signature signature =
        new Signature(
            span,
            List.of(),
            parameters.apply(routine, body),
            givesAny ? Syntax.word(span, TypeNode.Word.ANY) : null);
    String helper = isShared && code == source ? helperAround(span) : null;
    found =
        new Argument.Code(
            expansion.callbacks.declare(
                helper != null && verb.equals("transform") ? "" : verb,
                helper == null ? hint : Hint.of(helper),
                signature,
                new Statement.Block(source.span(), body)),
            Argument.Use.CALLBACK);
    if (isShared) {
      known.put(code == source ? source : function, found);
    }
    return found;
  }

  /** The name of the function or the constraint that has some code, unless a schema has it. */
  private @Nullable String helperAround(Span code) {
    Statement unit = expansion.units.around(code);
    List<Symbol> values = expansion.units.valuesOf(unit);
    return expansion.classes.isRead(unit) || values.size() != 1 ? null : values.get(0).name();
  }
}
