package dev.ts2java.frontend.schema.expand;

import dev.ts2java.frontend.bind.Binder;
import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.bind.Scope;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.bind.SyntheticNames;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.lower.Executable;
import dev.ts2java.frontend.schema.Frame;
import dev.ts2java.frontend.schema.Schema;
import dev.ts2java.frontend.schema.SchemaRefusal;
import dev.ts2java.frontend.schema.Value;
import dev.ts2java.frontend.schema.read.ConstantEvaluator;
import dev.ts2java.frontend.schema.read.Libraries;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.Rewriter;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.syntax.tree.TypeParameter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites code that is translated, so that it names no schema library: a schema becomes its
 * constant, and an inferred type the type that is declared for it. It tells {@link Needs} what the
 * code names.
 */
final class CodeRewriter {
  /** The functions that take a schema first, and the method that each is of it. */
  private static final Map<String, String> METHODS =
      Map.of(
          "parse", "parse",
          "safeParse", "safeParse",
          "is", "accepts",
          "validate", "accepts",
          "assert", "parse",
          "Value.Check", "accepts",
          "Value.Assert", "parse");

  private final Expansion expansion;
  private final ConstantEvaluator evaluator;

  /** For code that moves out of a function: itself, and the variables that were around it. */
  private final @Nullable Node moved;

  private final Frame frame;
  private final Set<String> lostTypeParameters;
  private final Hint hint;

  /** False inside a declaration of a type, which is a model like any other. */
  private boolean inCode = true;

  /**
   * The functions that have a type parameter for a schema, by its name. In Java it stands for the
   * schema's output: {@code S} becomes {@code Schema<S>}, and {@code z.infer<S>} becomes {@code S}.
   */
  private final Map<String, Node> outputs = new HashMap<>();

  CodeRewriter(Expansion expansion) {
    this(expansion, null, new Frame(null), Hint.of("schema"));
  }

  CodeRewriter(Expansion expansion, @Nullable Node moved, Frame frame, Hint hint) {
    this.expansion = expansion;
    this.evaluator = expansion.evaluator;
    this.moved = moved;
    this.frame = frame;
    this.hint = hint;
    this.lostTypeParameters =
        moved == null ? Set.of() : expansion.units.typeParametersAround(moved);
  }

  Statement statement(Statement unit) {
    inCode = Executable.in(unit);
    return (Statement) code(unit);
  }

  Node code(Node node) {
    return rewrite(node, expansion.names.outlineOf(node).scopeOf(node));
  }

  /** A written type, whose names are read at some code. */
  TypeNode type(TypeNode type, Node place) {
    return (TypeNode) rewrite(type, expansion.names.outlineOf(place).scopeOf(place));
  }

  private Node rewrite(Node node, Scope outer) {
    Outline outline = expansion.names.outlineOf(node);
    boolean isCode = outline.holds(node);
    Scope scope = isCode ? outline.scopeOf(node) : outer;
    Node replaced =
        isCode && expansion.reads
            ? expansion.classes.uses.replacementOf(node, it -> rewrite(it, scope))
            : null;
    if (replaced != null) {
      return replaced;
    } else if (isCode && node instanceof Signature it && expansion.reads) {
      it.typeParameters().stream()
          .filter(each -> isSchemaType(each.constraint(), scope))
          .forEach(
              each ->
                  outputs.put(each.name().text(), Objects.requireNonNull(outline.parentOf(it))));
    }
    if (node instanceof TypeNode.Reference it) {
      replaced = reference(it, scope);
    } else if (node instanceof TypeNode.Query || node instanceof TypeNode.Indexed) {
      if (node instanceof TypeNode.Query it) {
        expansion.needs.noteQueried(
            expansion.names.lookUp(it.name().get(0).text(), Meaning.VALUE, scope));
      }
      replaced = libraryTypes(scope).replacementOf((TypeNode) node, scope);
    } else if (node instanceof TypeParameter it && standsForOutput(it.name())) {
      replaced = new TypeParameter(it.span(), it.modifiers(), it.name(), null, null);
    } else if (isCode && node instanceof Expression.Shorthand it) {
      Expression value = (Expression) rewrite(it.name(), scope);
      return value == it.name()
          ? it
          : new Expression.Assignment(
              it.span(), null, new PropertyName.Text(it.span(), it.name().name()), value);
    } else if (isCode && node instanceof Expression it) {
      replaced = expression(it, outline);
    }
    return replaced != null ? replaced : Rewriter.withParts(node, it -> rewrite(it, scope));
  }

  private @Nullable TypeNode reference(TypeNode.Reference node, Scope scope) {
    if (lostTypeParameters.contains(node.name().get(0).text())) {
      return Syntax.word(node.span(), TypeNode.Word.ANY);
    }
    Symbol symbol = expansion.names.lookUp(node.name(), Meaning.TYPE, scope);
    if (inCode
        && node.name().size() == 1
        && expansion.providesUrl(node.name().get(0).text(), symbol)) {
      return Syntax.provided(node.span(), "Url");
    } else if (symbol != null) {
      expansion.needs.use(symbol, Meaning.TYPE);
    }
    TypeNode first = node.arguments().isEmpty() ? node : node.arguments().get(0);
    if (first instanceof TypeNode.Reference variable && standsForOutput(variable.name().get(0))) {
      if (first == node) {
        return Syntax.provided(node.span(), "Schema", node);
      } else if (LibraryTypes.isOutput(expansion.libraries.exportOf(node, scope))) {
        return first;
      }
    }
    return libraryTypes(scope).replacementOf(node, scope);
  }

  private LibraryTypes libraryTypes(Scope scope) {
    return new LibraryTypes(expansion, it -> (TypeNode) rewrite(it, scope));
  }

  private boolean isSchemaType(@Nullable TypeNode type, Scope scope) {
    Value.Export export =
        type instanceof TypeNode.Reference it ? expansion.libraries.exportOf(it, scope) : null;
    return export != null && Libraries.isSchemaType(export);
  }

  private boolean standsForOutput(Name name) {
    Node function = outputs.get(name.text());
    return function != null && function.span().contains(name.span());
  }

  private @Nullable Expression expression(Expression node, Outline outline) {
    Symbol symbol = evaluator.uses().symbolOf(node);
    if (symbol != null && node instanceof Expression.Identifier it && isCaptured(symbol)) {
      return captured(it, symbol, outline);
    } else if (node instanceof Expression.Identifier it
        && expansion.providesUrl(it.name(), symbol)) {
      return Syntax.name(node.span(), SyntheticNames.provided("Url"));
    } else if (symbol != null && expansion.classes.isRead(symbol)) {
      expansion.refuse(
          new SchemaRefusal(
              node.span(),
              "The decorated class '" + symbol.name() + "' as a value",
              "It becomes a record. Write an object literal of its type, or read JSON as it in Java."));
      return refused(node.span());
    }
    Expression replaced =
        expansion.reads && evaluator.uses().dialectAtStartOf(node) != null
            ? ofLibrary(node, outline)
            : null;
    if (replaced == null && symbol != null) {
      expansion.needs.use(symbol, Meaning.VALUE);
    }
    return replaced;
  }

  /** Whether it is a variable of a function that the code at hand has left. */
  private boolean isCaptured(Symbol symbol) {
    Span place = symbol.place();
    return moved != null
        && place != null
        && !symbol.isBuiltIn()
        && !moved.span().contains(place)
        && place.file() == moved.span().file()
        && !symbol.has(Meaning.NAMESPACE)
        && expansion.units.declaring(symbol, Meaning.VALUE).isEmpty();
  }

  private Expression captured(Expression.Identifier name, Symbol symbol, Outline outline) {
    Value value = frame.find(symbol);
    value = value != null ? value : evaluator.valueOf(symbol);
    if (value == null || outline.writerOf(name) != null) {
      expansion.refuse(
          new SchemaRefusal(
              name.span(),
              "A schema's use of the variable '"
                  + name.name()
                  + "', which changes while the program runs,",
              "Give the schema constants, and test the variable after parsing."));
      return refused(name.span());
    }
    return expansion.values.expressionOf(value, name.span(), hint.then(name.name()));
  }

  private Expression refused(Span span) {
    return Syntax.call(span, Syntax.name(span, SyntheticNames.provided("refused")), List.of());
  }

  private @Nullable Expression ofLibrary(Expression node, Outline outline) {
    Value value = valueOf(node, outline);
    Span span = node.span();
    if (value instanceof Schema it) {
      return expansion.values.expressionOf(it, span, hintFor(it, node, outline));
    } else if (value instanceof Value.Export it) {
      return export(it, span);
    } else if (value.isData() && readsSchema(node)) {
      return expansion.values.expressionOf(value, span, hint);
    } else if (node instanceof Expression.Call call
        && evaluator.valueOf(call.callee(), frame) instanceof Value.Export function
        && !function.path().equals("isValiError")) {
      if (!METHODS.containsKey(function.path()) || call.arguments().isEmpty()) {
        return export(function, call.callee().span());
      }
      List<Expression> arguments =
          call.arguments().stream().map(it -> (Expression) code(it)).toList();
      return Syntax.call(
          span,
          Syntax.access(
              call.callee().span(),
              arguments.get(0),
              Objects.requireNonNull(METHODS.get(function.path()))),
          arguments.subList(1, arguments.size()));
    }
    return null;
  }

  /** Whether code can call a function of a schema library that builds no schema. */
  static boolean translates(Value.Export function) {
    return METHODS.containsKey(function.path()) || function.path().equals("isValiError");
  }

  /** Whether it is a part of a schema or of the library, such as the options of an enum. */
  private boolean readsSchema(Expression node) {
    for (Expression link = Forms.receiverOf(node); link != null; link = Forms.receiverOf(link)) {
      Value owner = evaluator.valueOf(link, frame);
      if (owner instanceof Schema || owner instanceof Value.Export) {
        return Forms.isAccess(node);
      }
    }
    return false;
  }

  /** A variable's schema is evaluated once, so that its declaration and its uses mean the same. */
  private Value valueOf(Expression node, Outline outline) {
    Binding.Identifier variable = moved == null ? variableOf(node, outline) : null;
    Value known = variable == null ? null : evaluator.valueOf(outline.symbolOf(variable));
    return known != null ? known : evaluator.valueOf(node, frame);
  }

  private static Binding.@Nullable Identifier variableOf(Node value, Outline outline) {
    return outline.parentOf(value) instanceof Declaration.Variable it
            && it.binding() instanceof Binding.Identifier name
        ? name
        : null;
  }

  /**
   * A schema that is written inside code is called after its variable, its function, or its kind.
   */
  private Hint hintFor(Schema schema, Node node, Outline outline) {
    Binding.Identifier variable = variableOf(node, outline);
    if (variable != null && !variable.name().equals("schema")) {
      return Hint.of(SchemaNames.withoutSuffix(variable.name()));
    }
    Node function =
        outline.around(node, it -> Routine.of(it) != null && nameOf(it, outline) != null);
    String name = function == null ? null : nameOf(function, outline);
    return name != null && schema.core() instanceof Schema.Struct
        ? Hint.of(name).then("value")
        : Hint.of(expansion.schemaNames.kindOf(schema));
  }

  private static @Nullable String nameOf(Node function, Outline outline) {
    Name declared = function instanceof Declaration it ? Binder.nameOf(it) : null;
    Binding.Identifier variable = variableOf(function, outline);
    if (function instanceof Member.Method it && it.name() instanceof PropertyName.Text text) {
      return text.text();
    }
    return declared != null ? declared.text() : variable == null ? null : variable.name();
  }

  private Expression export(Value.Export export, Span span) {
    String name = export.path().replaceFirst("^core\\.\\$", "");
    if (name.equals("NEVER")) {
      return Syntax.call(span, Syntax.name(span, SyntheticNames.provided("abort")), List.of());
    } else if (name.matches("(Zod|Vali)Error")) {
      return Syntax.name(span, SyntheticNames.provided("SchemaFailure"));
    } else if (name.equals("isValiError")) {
      return Syntax.name(span, SyntheticNames.provided("isSchemaFailure"));
    }
    expansion.refuse(
        new SchemaRefusal(
            span,
            SchemaRefusal.quoted(span) + " of the schema library",
            "Translated code can call parse and safeParse on a schema, and read the issues."));
    return refused(span);
  }
}
