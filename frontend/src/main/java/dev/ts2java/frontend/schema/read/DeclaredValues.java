package dev.ts2java.frontend.schema.read;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Dialect;
import dev.ts2java.frontend.schema.Frame;
import dev.ts2java.frontend.schema.Schema;
import dev.ts2java.frontend.schema.SchemaConstant;
import dev.ts2java.frontend.schema.SchemaRefusal;
import dev.ts2java.frontend.schema.Value;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Linkage;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.Enums;
import dev.ts2java.frontend.types.Types;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates what a name is declared as, once. A module's constant that is a schema gets its name.
 */
final class DeclaredValues {
  private final ConstantEvaluator evaluator;
  private final Libraries libraries;
  private final Types types;

  /** Empty for a value that is not known, or not yet. */
  private final Map<Symbol, Optional<Value>> known = new HashMap<>();

  private final Map<Outline, Map<String, List<Expression.Identifier>>> usesByName = new HashMap<>();

  DeclaredValues(ConstantEvaluator evaluator, Libraries libraries, Types types) {
    this.evaluator = evaluator;
    this.libraries = libraries;
    this.types = types;
  }

  @Nullable Value valueOf(Symbol symbol) {
    Optional<Value> value = known.putIfAbsent(symbol, Optional.empty());
    if (value == null) {
      value = Optional.ofNullable(find(symbol)).filter(it -> !(it instanceof Value.Unknown));
      known.put(symbol, value);
    }
    return value.orElse(null);
  }

  private @Nullable Value find(Symbol symbol) {
    Value.Export export = libraries.exportOf(symbol);
    if (export != null) {
      return export;
    } else if (symbol.is(Declaration.EnumDeclaration.class)) {
      return membersOf(symbol);
    }
    for (Symbol.Declared<?> declared : symbol.declarations()) {
      Node node = declared.node();
      if (!evaluator.names.isSource(node.span().file())
          || evaluator.names.isAmbient(node.span().file())) {
        continue;
      }
      if (node instanceof Declaration.FunctionDeclaration it && it.body() != null) {
        return closure(Objects.requireNonNull(Routine.of(it)), it, symbol);
      } else if (node instanceof Linkage.ExportValue it) {
        return named(evaluator.valueOf(it.value(), new Frame(null)), symbol);
      } else if (node instanceof Declaration.Variables || node instanceof Binding.Identifier) {
        return constant(symbol, Objects.requireNonNull(symbol.variable()));
      }
    }
    return symbol.has(Meaning.NAMESPACE) ? new Value.Module(symbol) : null;
  }

  private Value closure(Routine routine, Node declaration, Symbol symbol) {
    boolean ofModule = isOfModule(declaration);
    return new Value.Closure(routine, new Frame(null), ofModule ? symbol : null);
  }

  private boolean isOfModule(Node statement) {
    Node parent = evaluator.names.outlineOf(statement).parentOf(statement);
    return parent == null || parent instanceof Declaration.Namespace;
  }

  private @Nullable Value membersOf(Symbol enumeration) {
    Map<String, Value.Entry> entries = new LinkedHashMap<>();
    for (Enums.Constant member : types.enums.constantsOf(enumeration)) {
      Object value = member.value();
      if (value == null) {
        return null;
      }
      entries.put(
          member.name(),
          new Value.Entry(
              Objects.requireNonNull(enumeration.place()),
              member.doc(),
              new Value.Constant(value, new Value.EnumMember(enumeration, member.name()))));
    }
    return new Value.Entries(entries);
  }

  private @Nullable Value constant(Symbol symbol, Binding.Identifier name) {
    Outline outline = evaluator.names.outlineOf(name);
    if (!(outline.declarerOf(name) instanceof Declaration.Variable variable)
        || !(outline.parentOf(variable) instanceof Declaration.Variables statement)
        || variable.initializer() == null
        || (statement.kind() != Declaration.VariableKind.CONST && isAssigned(symbol, outline))) {
      return null;
    }
    Expression initializer = variable.initializer();
    Routine routine = Routine.inside(initializer);
    if (routine != null && variable.binding() == name) {
      return closure(routine, statement, symbol);
    }
    Frame frame = new Frame(null);
    try {
      evaluator.functions.bind(
          variable.binding(),
          annotated(evaluator.valueOf(initializer, new Frame(null)), variable.type(), variable),
          frame);
    } catch (SchemaRefusal notKnown) {
      return null;
    }
    Value value = Objects.requireNonNull(frame.find(symbol));
    if ((value instanceof Value.Items || value instanceof Value.Entries)
        && isChanged(symbol, outline)) {
      return null;
    }
    return isOfModule(statement) ? named(value, symbol) : value;
  }

  private boolean isAssigned(Symbol symbol, Outline outline) {
    return isUsed(symbol, outline, use -> outline.writerOf(use) != null);
  }

  /** Whether its file writes to a property of it, or calls a method that changes an array. */
  private boolean isChanged(Symbol symbol, Outline outline) {
    return isUsed(
        symbol,
        outline,
        use ->
            outline.userOf(use) instanceof Expression access
                && Forms.isAccess(access)
                && Forms.receiverOf(access) == use
                && (outline.writerOf(access) != null
                    || (access instanceof Expression.Access it
                        && outline.userOf(it) instanceof Expression.Call
                        && it.name().text().matches("push|pop|shift|unshift|splice"))));
  }

  private boolean isUsed(Symbol symbol, Outline outline, Predicate<Node> how) {
    return usesByName
        .computeIfAbsent(outline, DeclaredValues::namesIn)
        .getOrDefault(symbol.name(), List.of())
        .stream()
        .anyMatch(it -> how.test(it) && evaluator.symbolOf(it) == symbol);
  }

  private static Map<String, List<Expression.Identifier>> namesIn(Outline outline) {
    return outline.tree().statements().stream()
        .flatMap(LibraryUses::identifiersIn)
        .collect(Collectors.groupingBy(Expression.Identifier::name));
  }

  /** A schema under an annotation such as {@code ZodType<User>} gives that type. */
  Value annotated(Value value, @Nullable TypeNode annotation, Node place) {
    if (value instanceof Schema schema
        && annotation instanceof TypeNode.Reference type
        && !type.arguments().isEmpty()) {
      Value.Export export =
          libraries.exportOf(type, evaluator.names.outlineOf(place).scopeOf(place));
      if (export != null && Libraries.isSchemaType(export)) {
        int output = export.dialect() == Dialect.VALIBOT && type.arguments().size() > 1 ? 1 : 0;
        return new Schema.Typed(schema, type.arguments().get(output));
      }
    }
    return value;
  }

  /** One that recurs has a constant already, which only lacks the name. */
  private Value named(Value value, Symbol symbol) {
    if (!(value instanceof Schema schema)) {
      return value;
    }
    SchemaConstant constant;
    if (schema instanceof Schema.Named it && it.constant().symbol() == null) {
      constant = it.constant();
    } else {
      Span place = Objects.requireNonNull(symbol.place());
      constant =
          new SchemaConstant(new Schema.Origin(schema.origin().dialect(), place, place.file()));
      constant.define(schema);
    }
    constant.nameAfter(symbol);
    return constant.reference();
  }
}
