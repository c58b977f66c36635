package dev.ts2java.frontend.schema.expand;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Rule;
import dev.ts2java.frontend.schema.Schema;
import dev.ts2java.frontend.schema.SchemaRefusal;
import dev.ts2java.frontend.schema.Value;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.Rewriter;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes each rule that is code a function of its module, with the types of its parameters written
 * out. So it is typed without the library, and gets a name that says what it is for.
 */
final class Callbacks {
  private final Expansion expansion;
  private final IdentityHashMap<Schema.Step, String> ofSteps = new IdentityHashMap<>();
  private final IdentityHashMap<Value, String> ofValues = new IdentityHashMap<>();

  Callbacks(Expansion expansion) {
    this.expansion = expansion;
  }

  /** Whether the first argument of a rule is a function that is called while parsing. */
  boolean hasCallback(Schema.Step step) {
    return switch (step.rule()) {
      case REFINE, SUPER_REFINE, TRANSFORM, TRANSFORM_CHECKING, PREPROCESS -> true;
      case MESSAGE -> isCallable(step.arguments().get(0));
      default -> false;
    };
  }

  /** The key of the function of a rule that {@link #hasCallback}. */
  String of(Schema.Step step, Hint hint) {
    String key = ofSteps.get(step);
    if (key == null) {
      Value callback = step.arguments().get(0);
      List<TypeNode> parameters = parametersOf(step, hint);
      // A recursive schema has come here again, to type that parameter.
      key = ofSteps.get(step);
      if (key == null) {
        key = lift(callback, parameters, verbOf(step.rule()), hint);
        ofSteps.put(step, key);
      }
    }
    return key;
  }

  private List<TypeNode> parametersOf(Schema.Step step, Hint hint) {
    Span span = step.span();
    TypeNode issues = Syntax.provided(span, "SchemaIssues");
    TypeNode any = Syntax.word(span, TypeNode.Word.UNKNOWN);
    return switch (step.rule()) {
      case MESSAGE -> List.of(Syntax.provided(span, "SchemaIssue"));
      case PREPROCESS ->
          step.arguments().get(0) instanceof Value.Closure it
                  && it.routine().parameters().size() > 1
              ? List.of(any, issues)
              : List.of(any);
      case SUPER_REFINE -> List.of(expansion.types.of(step.inner(), hint).node(), issues);
      case TRANSFORM_CHECKING -> List.of(expansion.types.ofInput(step, hint), issues);
      case TRANSFORM -> List.of(expansion.types.ofInput(step, hint));
      default -> List.of(expansion.types.of(step.inner(), hint).node());
    };
  }

  private static String verbOf(Rule rule) {
    return switch (rule) {
      case REFINE -> "isValid";
      case SUPER_REFINE -> "check";
      case PREPROCESS -> "prepare";
      case MESSAGE -> "messageFor";
      default -> "to";
    };
  }

  boolean isCallable(Value value) {
    return value instanceof Value.Unknown it
        ? expansion.evaluator.namesFunction(it.expression())
        : value instanceof Value.Closure || value instanceof Value.Adapter;
  }

  /** The key of a function that gives a value, such as a default, each time that one is needed. */
  String ofSupplier(Value function, String verb, Hint hint) {
    return once(function, () -> lift(function, List.of(), verb, hint));
  }

  /**
   * The key of a function without parameters that gives a value which is only known at run time.
   */
  String ofValue(Value.Unknown value, String verb, Hint hint) {
    return once(
        value,
        () ->
            declare(
                value.expression().span(),
                verb,
                hint,
                List.of(),
                Syntax.returning(moved(value, hint))));
  }

  private String once(Value value, Supplier<String> declare) {
    String key = ofValues.get(value);
    if (key == null) {
      key = declare.get();
      ofValues.put(value, key);
    }
    return key;
  }

  /** The key of a function that a callback has been handed, and calls itself. */
  String ofCaptured(Value.Closure function, Hint hint) {
    Span span = function.routine().node().span();
    List<TypeNode> any =
        Collections.nCopies(
            function.routine().parameters().size(), Syntax.word(span, TypeNode.Word.ANY));
    return once(function, () -> lift(function, any, "", hint));
  }

  private String lift(Value callback, List<TypeNode> parameters, String verb, Hint hint) {
    if (callback instanceof Value.Closure it) {
      return closure(it, parameters, verb, hint);
    } else if (callback instanceof Value.Adapter it) {
      return adapter(it, parameters, verb, hint);
    } else if (callback instanceof Value.Payload it) {
      return payload(it.callback(), parameters, verb, hint);
    }
    Value.Unknown function = (Value.Unknown) callback;
    return forwarding(
        moved(function, hint),
        parameters.subList(0, Math.min(1, parameters.size())),
        parameters,
        verb,
        hint);
  }

  private Expression moved(Value.Unknown value, Hint hint) {
    Expression source = value.expression();
    return (Expression) new CodeRewriter(expansion, source, value.frame(), hint).code(source);
  }

  /** A function of a module is called as it is, where it takes just what the rule passes. */
  private String closure(Value.Closure function, List<TypeNode> types, String verb, Hint hint) {
    Routine routine = function.routine();
    Span span = routine.node().span();
    Symbol declared = function.declared();
    if (declared == null) {
      Routine own = rewritten(function, hint);
      return declare(span, verb, hint, own, typed(own.parameters(), types, span));
    }
    expansion.needs.use(declared, Meaning.VALUE);
    String key = expansion.additions.keyOf(declared);
    boolean fits =
        routine.parameters().size() == types.size()
            && routine.signature().typeParameters().isEmpty()
            && routine.parameters().stream()
                .allMatch(
                    it ->
                        !it.rest()
                            && !it.optional()
                            && it.initializer() == null
                            && isConcrete(it.type()))
            && declared.declarations(Declaration.FunctionDeclaration.class).size() < 2
            && !isAnnotated(declared);
    return fits
        ? key
        : forwarding(
            Syntax.name(span, key),
            types.subList(0, Math.min(types.size(), routine.parameters().size())),
            types,
            verb,
            hint);
  }

  /** A constant with a written type is a field in Java, and no method. */
  private static boolean isAnnotated(Symbol function) {
    return function.declarations(Declaration.Variables.class).stream()
        .map(it -> it.node().variables())
        .anyMatch(it -> it.size() > 1 || it.get(0).type() != null);
  }

  /**
   * A parameter that takes only some properties would lose the others, where it gives them back.
   */
  private static boolean isConcrete(@Nullable TypeNode type) {
    return type instanceof TypeNode.Keyword;
  }

  private Routine rewritten(Value.Closure function, Hint hint) {
    Node source = function.routine().node();
    return Objects.requireNonNull(
        Routine.of(new CodeRewriter(expansion, source, function.frame(), hint).code(source)));
  }

  /**
   * The parameters that the rule passes, each with its own type or else with that of the schema.
   */
  private List<Signature.Parameter> typed(
      List<Signature.Parameter> written, List<TypeNode> types, Span span) {
    List<Signature.Parameter> all = new ArrayList<>();
    for (int i = 0; i < Math.max(written.size(), types.size()); i++) {
      if (i >= types.size()) {
        Signature.Parameter extra = written.get(i);
        if (!extra.optional() && extra.initializer() == null && !extra.rest()) {
          expansion.refuse(
              new SchemaRefusal(
                  extra.span(), "This parameter of a schema's callback", "Do without it."));
        }
        all.add(extra);
      } else if (i >= written.size()) {
        all.add(Syntax.parameter(span, i == 0 ? "unusedValue" : "unused" + i, types.get(i)));
      } else {
        Signature.Parameter it = written.get(i);
        all.add(
            new Signature.Parameter(
                it.span(),
                it.modifiers(),
                it.binding(),
                it.rest(),
                false,
                Objects.requireNonNullElse(it.type(), types.get(i)),
                it.initializer()));
      }
    }
    return all;
  }

  private String forwarding(
      Expression callee, List<TypeNode> passed, List<TypeNode> types, String verb, Hint hint) {
    Span span = callee.span();
    List<String> names = List.of("value", "context", "items");
    List<Signature.Parameter> parameters =
        IntStream.range(0, types.size())
            .mapToObj(i -> Syntax.parameter(span, names.get(i), types.get(i)))
            .toList();
    List<Expression> arguments =
        names.subList(0, passed.size()).stream().map(it -> Syntax.name(span, it)).toList();
    return declare(
        span, verb, hint, parameters, Syntax.returning(Syntax.call(span, callee, arguments)));
  }

  private String adapter(Value.Adapter adapter, List<TypeNode> types, String verb, Hint hint) {
    Span span = adapter.span();
    TypeNode number = Syntax.word(span, TypeNode.Word.NUMBER);
    List<TypeNode> passed =
        adapter.ofItems()
            ? List.of(new TypeNode.Indexed(span, types.get(0), number), number, types.get(0))
            : List.of(types.get(0), Syntax.provided(span, "ErrorMapContext"));
    Routine own =
        Objects.requireNonNull(
            Routine.of(filled(Syntax.arrow(span, adapter.source()), adapter, passed, hint)));
    return declare(span, verb, hint, own, typed(own.parameters(), types, span));
  }

  /** Puts the author's callbacks in the place of {@code $0} and {@code $1}. */
  private Node filled(Node node, Value.Adapter adapter, List<TypeNode> types, Hint hint) {
    Value called = node instanceof Expression.Call it ? holeOf(it.callee(), adapter) : null;
    Value read = holeOf(node, adapter);
    if (called != null && node instanceof Expression.Call call) {
      int count =
          Math.min(
              call.arguments().size(),
              called instanceof Value.Closure it ? it.routine().parameters().size() : 1);
      String verb = called == adapter.callbacks().get(0) ? "apply" : "issueFor";
      return Syntax.call(
          node.span(),
          Syntax.name(node.span(), lift(called, types.subList(0, count), verb, hint)),
          call.arguments().subList(0, count));
    }
    return read != null
        ? expansion.values.expressionOf(read, node.span(), hint)
        : Rewriter.withParts(node, it -> filled(it, adapter, types, hint));
  }

  private static @Nullable Value holeOf(Node node, Value.Adapter adapter) {
    return node instanceof Expression.Identifier it && it.name().matches("\\$\\d")
        ? adapter.callbacks().get(it.name().charAt(1) - '0')
        : null;
  }

  /** The value gets a parameter of its own, and the rest of the payload is the issues. */
  private String payload(Value.Closure function, List<TypeNode> types, String verb, Hint hint) {
    Routine own = rewritten(function, hint);
    Span span = own.node().span();
    if (own.parameters().size() == 1 && RawChecks.takesApart(own.parameters().get(0).binding())) {
      return rawCheck(own, types, verb, hint);
    }
    if (own.parameters().size() != 1
        || !(own.parameters().get(0).binding() instanceof Binding.Identifier payload)) {
      expansion.refuse(
          new SchemaRefusal(
              span, "A check that takes its parameter apart", "Give the parameter one name."));
      return declare(
          span, verb, hint, typed(List.of(), types, span), new Statement.Block(span, List.of()));
    }
    List<Signature.Parameter> parameters =
        List.of(
            Syntax.parameter(span, "checkedValue", types.get(0)),
            Syntax.parameter(payload.span(), payload.name(), types.get(1)));
    Routine changed =
        Objects.requireNonNull(Routine.of(withValueApart(own.node(), payload.name())));
    return declare(span, verb, hint, changed, parameters);
  }

  private String rawCheck(Routine own, List<TypeNode> types, String verb, Hint hint) {
    Span span = own.node().span();
    Node body = RawChecks.rewritten(Objects.requireNonNull(own.body()));
    if (Nodes.contains(body, RawChecks::isLeftOver, it -> true)) {
      expansion.refuse(
          new SchemaRefusal(
              span,
              "This 'rawCheck'",
              "Use only 'dataset.value', 'if (dataset.typed)' and 'addIssue({ message })', or write it with 'check' and 'forward'."));
      body = new Statement.Block(span, List.of());
    }
    return declare(
        span,
        verb,
        hint,
        List.of(
            Syntax.parameter(span, RawChecks.VALUE, types.get(0)),
            Syntax.parameter(span, RawChecks.ISSUES, types.get(1))),
        body instanceof Expression it ? Syntax.returning(it) : (Statement.Block) body);
  }

  private static Node withValueApart(Node node, String payload) {
    return node instanceof Expression.Access it
            && it.object() instanceof Expression.Identifier owner
            && owner.name().equals(payload)
            && it.name().text().equals("value")
        ? Syntax.name(node.span(), "checkedValue")
        : Rewriter.withParts(node, it -> withValueApart(it, payload));
  }

  private String declare(
      Span span, String verb, Hint hint, Routine routine, List<Signature.Parameter> parameters) {
    Node body = Objects.requireNonNull(routine.body());
    return declare(
        verb,
        hint,
        new Signature(
            span, routine.signature().typeParameters(), parameters, routine.signature().result()),
        body instanceof Expression it ? Syntax.returning(it) : (Statement.Block) body);
  }

  private String declare(
      Span span,
      String verb,
      Hint hint,
      List<Signature.Parameter> parameters,
      Statement.Block body) {
    return declare(verb, hint, new Signature(span, List.of(), parameters, null), body);
  }

  String declare(String verb, Hint hint, Signature signature, Statement.Block body) {
    Span span = signature.span();
    Name name =
        expansion.additions.valueName(
            span, named(verb, Hint.capitalized(hint.last())), named(verb, hint.whole()));
    expansion.additions.add(
        (Statement)
            Rewriter.copy(
                new Declaration.FunctionDeclaration(
                    span, Syntax.synthetic(false, null), name, false, signature, body)));
    expansion.needs.load(span.file());
    return Additions.keyOf(name);
  }

  private static String named(String verb, String subject) {
    return verb.isEmpty() && !subject.isEmpty()
        ? subject.substring(0, 1).toLowerCase(Locale.ROOT) + subject.substring(1)
        : verb + subject;
  }
}
