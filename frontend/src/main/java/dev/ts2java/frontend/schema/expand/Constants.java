package dev.ts2java.frontend.schema.expand;

import dev.ts2java.frontend.bind.SyntheticNames;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Rule;
import dev.ts2java.frontend.schema.Schema;
import dev.ts2java.frontend.schema.SchemaConstant;
import dev.ts2java.frontend.schema.Value;
import dev.ts2java.frontend.schema.read.LibraryUses;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The schemas that become constants: those with a name, objects, and those that code uses. */
final class Constants {
  private final Expansion expansion;
  private final List<Constant> all = new ArrayList<>();
  private final IdentityHashMap<Schema, Constant> bySchema = new IdentityHashMap<>();
  private final Map<SchemaConstant, Constant> byName = new HashMap<>();
  private final Set<SchemaConstant> roots = new HashSet<>();
  private final Set<Schema> walked = Collections.newSetFromMap(new IdentityHashMap<>());
  private int prepared;

  Constants(Expansion expansion) {
    this.expansion = expansion;
  }

  List<Constant> all() {
    return all;
  }

  /** The constant that stands for a schema, if one does. */
  @Nullable Constant find(Schema schema) {
    return schema instanceof Schema.Named it ? byName.get(it.constant()) : bySchema.get(schema);
  }

  /** For a schema that the inputs export. */
  void offer(SchemaConstant source) {
    roots.add(source);
    declare(named(source));
  }

  /** For a schema that code uses: what the code can call it. */
  String keyOf(Schema schema, Hint hint) {
    Constant constant = placed(schema, hint);
    return SyntheticNames.of(declare(constant).name(), constant.span.file());
  }

  /** For a schema whose type the program infers. */
  TypeNode typeOf(Schema schema, Hint hint) {
    Constant constant = placed(schema, hint);
    declare(constant);
    return Objects.requireNonNull(constant.output).node();
  }

  private Constant placed(Schema schema, Hint hint) {
    if (schema instanceof Schema.Named it) {
      return named(it.constant());
    }
    OutputType output = expansion.types.at(schema, hint);
    Constant constant = anonymous(schema, hint);
    constant.output = output;
    return constant;
  }

  /** For an object that is written inside another schema. */
  void ofObject(Schema schema, TypeNode type, Hint hint) {
    Constant constant = anonymous(schema, hint);
    if (constant.source == null) {
      constant.output = OutputType.of(type);
    }
    constant.hasClass = true;
  }

  private Constant anonymous(Schema schema, Hint hint) {
    Constant constant = bySchema.get(schema);
    if (constant == null) {
      Span span = schema.origin().span();
      SourceFile home = schema.origin().home();
      Span place = span.file() == home ? span : expansion.units.of(home).get(0).span();
      constant = add(new Constant(all.size(), hint.whole(), schema, hint, place, null, null));
      bySchema.put(schema, constant);
    }
    return constant;
  }

  private Constant named(SchemaConstant source) {
    Constant constant = byName.get(source);
    if (constant == null) {
      Span span = source.origin().span();
      Statement unit = expansion.units.around(span);
      constant =
          add(
              new Constant(
                  all.size(),
                  expansion.schemaNames.nameOf(source),
                  source.value(),
                  Hint.of(expansion.schemaNames.typeNameOf(source)),
                  span,
                  unit instanceof Declaration it && source.symbol() != null
                      ? it.modifiers().doc()
                      : null,
                  source));
      byName.put(source, constant);
      Schema value = unlazy(source.value());
      if (!(value instanceof Schema.Named)) {
        bySchema.putIfAbsent(value, constant);
      }
    }
    return constant;
  }

  private Constant add(Constant constant) {
    all.add(constant);
    return constant;
  }

  static Schema unlazy(Schema schema) {
    return schema instanceof Schema.Lazy it ? it.target().get() : schema;
  }

  private Binding.Identifier declare(Constant constant) {
    constant.offered = true;
    return variableOf(constant);
  }

  /** Declares the variable that gives a constant its type. */
  private Binding.Identifier variableOf(Constant constant) {
    OutputType output = constant.source != null ? outputOf(constant.source) : constant.output;
    if (constant.variable == null) {
      Span span = constant.span;
      constant.variable =
          new Binding.Identifier(
              span, expansion.additions.valueName(span, constant.name + "$").text());
      expansion.additions.add(
          Syntax.constant(
              Syntax.synthetic(false, null).with(Modifiers.Keyword.DECLARE),
              constant.variable,
              Syntax.provided(span, "Schema", Objects.requireNonNull(output).node()),
              null));
    }
    return constant.variable;
  }

  /** The type of a named schema is declared under its name, which lets it recur. */
  OutputType outputOf(SchemaConstant source) {
    Constant constant = named(source);
    if (constant.output != null) {
      return constant.output;
    }
    Schema value = unlazy(constant.schema);
    Declaration.TypeAlias alias = expansion.schemaNames.aliasOf(source);
    TypeNode declared =
        value instanceof Schema.Typed it ? expansion.types.declared(it, constant.hint) : null;
    if (declared != null) {
      constant.hasClass = Defaults.addsToItsType(value);
      if (constant.hasClass) {
        expansion.types.symbolOf((Schema.Typed) value).ifPresent(expansion.needs::giveRules);
      }
      constant.output = OutputType.opaque(declared);
      return constant.output;
    }
    Span span = constant.span;
    Name name =
        expansion.additions.typeName(span, constant.hint.last(), Hint.capitalized(constant.name));
    TypeNode reference = Syntax.reference(span, Additions.keyOf(name));
    // A use from inside comes before its parts are known, and finds the null state of its outside.
    constant.output = outsideOf(value, OutputType.of(reference));
    OutputType own = expansion.types.at(value, constant.hint);
    constant.output = own.with(reference);
    constant.hasClass |= hasObjects(value);
    Span written =
        alias != null && alias.modifiers().doc() != null ? alias.modifiers().doc() : constant.doc;
    Modifiers modifiers =
        Syntax.synthetic(
            roots.contains(source) || alias != null,
            SchemaDocs.of(span, written, SchemaDocs.descriptionOf(value), List.of()));
    expansion.additions.add(
        declaration(
            constant,
            name,
            Defaults.addsToItsType(value) ? modifiers.with(Modifiers.Keyword.DISTINCT) : modifiers,
            own,
            alias != null || roots.contains(source)));
    return constant.output;
  }

  private static OutputType outsideOf(Schema schema, OutputType values) {
    if (schema instanceof Schema.Compound it && it.kind() == Rule.UNION) {
      return OutputType.union(
              it.origin().span(), it.parts().stream().map(part -> outsideOf(part, values)).toList())
          .with(values.values());
    } else if (schema instanceof Schema.Base it) {
      return it.kind() == Rule.NULL_VALUE
          ? values.orNull()
          : it.kind() == Rule.UNDEFINED ? values.orUndefined() : values;
    }
    OutputType inner =
        schema instanceof Schema.Layer it ? outsideOf(unlazy(it.inner()), values) : values;
    return schema instanceof Schema.Step it ? OutputTypes.wrapped(it, inner) : inner;
  }

  /**
   * JSON is read as a class by one schema. So one that adds rules to another's object, or that
   * transforms to an object literal, gets a class of its own.
   */
  private Declaration declaration(
      Constant constant, Name name, Modifiers modifiers, OutputType output, boolean isRead) {
    Schema value = unlazy(constant.schema);
    Span span = constant.span;
    Schema borrowed = isRead ? borrowedObject(value, false) : null;
    TypeNode copied =
        borrowed == null ? null : expansion.types.of(borrowed, constant.hint).values();
    if (copied != null) {
      constant.hasClass = true;
      return copied instanceof TypeNode.Members it
          ? new Declaration.Interface(span, modifiers, name, List.of(), List.of(), it.members())
          : new Declaration.TypeAlias(span, modifiers, name, List.of(), copied);
    } else if (output.values() instanceof TypeNode.Reference result && givesLiteral(value)) {
      constant.hasClass = true;
      return new Declaration.Interface(
          span, modifiers, name, List.of(), List.of(result), List.of());
    }
    return output.values() instanceof TypeNode.Members it && it.members().isEmpty()
        ? new Declaration.Interface(span, modifiers, name, List.of(), List.of(), List.of())
        : new Declaration.TypeAlias(span, modifiers, name, List.of(), output.values());
  }

  /**
   * The object or the union of another named schema that this one gives, having added a rule; else
   * null.
   */
  private static @Nullable Schema borrowedObject(Schema schema, boolean changed) {
    if (schema instanceof Schema.Named it) {
      Schema inner = it.constant().value();
      Schema core = ObjectTypes.withoutChecks(inner);
      return !changed
          ? null
          : ObjectTypes.isObject(core) || (isUnion(core) && hasObjects(core))
              ? core
              : borrowedObject(inner, true);
    } else if (schema instanceof Schema.Step it && it.rule().effect() == Rule.Effect.REPLACES) {
      return it.rule() == Rule.PIPE ? borrowedObject((Schema) it.arguments().get(0), true) : null;
    }
    boolean adds = schema instanceof Schema.Step it && !it.arguments().isEmpty();
    return schema instanceof Schema.Layer it && !(it instanceof Schema.Typed)
        ? borrowedObject(it.inner(), changed || adds)
        : null;
  }

  private static boolean isUnion(Schema schema) {
    return schema instanceof Schema.Compound it
        && Set.of(Rule.UNION, Rule.XOR, Rule.DISCRIMINATED_UNION).contains(it.kind());
  }

  private static boolean givesLiteral(Schema schema) {
    if (!(schema instanceof Schema.Layer layer) || schema instanceof Schema.Typed) {
      return false;
    }
    if (!(schema instanceof Schema.Step step) || step.rule().effect() != Rule.Effect.REPLACES) {
      return givesLiteral(layer.inner());
    }
    List<Expression> results =
        step.arguments().get(0) instanceof Value.Closure it
                && it.routine().signature().result() == null
            ? LibraryUses.resultsOf(it.routine())
            : List.of();
    return results.size() == 1
        && Forms.withoutParentheses(results.get(0)) instanceof Expression.ObjectLiteral literal
        && literal.entries().stream().noneMatch(Expression.Spread.class::isInstance);
  }

  /** Whether it is a union of objects, whose sealed interface is its own. */
  private static boolean hasObjects(Schema schema) {
    return schema.core() instanceof Schema.Compound it
        && (it.kind() == Rule.DISCRIMINATED_UNION
            || (it.kind() != Rule.ARRAY
                && it.parts().stream().anyMatch(part -> part.core() instanceof Schema.Struct)));
  }

  /** Makes the functions of the next constant's rules; false where all have theirs. */
  boolean advance() {
    if (prepared == all.size()) {
      return false;
    }
    Constant constant = all.get(prepared++);
    expansion.needs.load(constant.span.file());
    walk(constant.schema, constant.hint);
    return true;
  }

  private void walk(Schema schema, Hint hint) {
    if (schema instanceof Schema.Named it) {
      named(it.constant());
    } else if (walked.add(schema)) {
      expansion.deeper(
          schema,
          () -> {
            expansion.chains.prepare(schema, hint, this::walk);
            return schema;
          });
    }
  }

  /** Gives each constant that builds a class its variable, now that all uses are known. */
  void finish() {
    all.stream().filter(it -> it.hasClass && it.output != null).toList().forEach(this::variableOf);
  }
}
