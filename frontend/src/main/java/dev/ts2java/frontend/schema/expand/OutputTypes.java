package dev.ts2java.frontend.schema.expand;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.bind.SyntheticNames;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Dialect;
import dev.ts2java.frontend.ir.Rule;
import dev.ts2java.frontend.schema.Schema;
import dev.ts2java.frontend.schema.Value;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.FreeNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes the type that a schema parses to, as its library would infer it. The library's own types
 * would say the same, but neither where a type's name is, nor which numbers are integers.
 */
final class OutputTypes {
  private final Expansion expansion;
  private final ObjectTypes objects;
  private final IdentityHashMap<Schema, OutputType> known = new IdentityHashMap<>();
  private final IdentityHashMap<TypeNode, Optional<TypeNode>> written = new IdentityHashMap<>();
  private final Map<String, TypeNode> brands = new HashMap<>();

  OutputTypes(Expansion expansion) {
    this.expansion = expansion;
    this.objects = new ObjectTypes(expansion, this);
  }

  /** The type at a place of its own. An object there gets a constant, which builds its class. */
  OutputType at(Schema schema, Hint hint) {
    OutputType output = of(schema, hint);
    if (ObjectTypes.isObject(schema)) {
      expansion.constants.ofObject(schema, output.node(), hint);
    }
    return output;
  }

  OutputType of(Schema schema, Hint hint) {
    OutputType output = known.get(schema);
    if (output == null) {
      output = expansion.deeper(schema, () -> find(schema, hint));
      known.putIfAbsent(schema, output);
    }
    return Objects.requireNonNull(known.get(schema));
  }

  /** What a transform takes. An object there has no other use, and is named for this one. */
  TypeNode ofInput(Schema.Step transform, Hint hint) {
    Hint input = hint.then("input");
    OutputType output = at(transform.inner(), input);
    return hasObject(output.values())
        ? output.with(alias(transform.span(), input.whole(), output.values())).node()
        : output.node();
  }

  private static boolean hasObject(TypeNode type) {
    return type instanceof TypeNode.Members
        || (type instanceof TypeNode.Union it
            && it.members().stream().anyMatch(OutputTypes::hasObject));
  }

  private TypeNode alias(Span span, String wanted, TypeNode type) {
    Name name = expansion.additions.typeName(span, wanted);
    expansion.additions.add(
        new Declaration.TypeAlias(span, Syntax.synthetic(false, null), name, List.of(), type));
    return Syntax.reference(span, Additions.keyOf(name));
  }

  private OutputType find(Schema schema, Hint hint) {
    if (schema instanceof Schema.Named it) {
      return expansion.constants.outputOf(it.constant());
    } else if (schema instanceof Schema.Lazy it) {
      return at(it.target().get(), hint);
    } else if (schema instanceof Schema.Base it) {
      return base(it);
    } else if (schema instanceof Schema.Struct it) {
      return OutputType.of(objects.of(it, hint));
    } else if (schema instanceof Schema.Tuple it) {
      return OutputType.of(tuple(it, hint));
    } else if (schema instanceof Schema.Compound it) {
      return compound(it, hint);
    } else if (schema instanceof Schema.Step it) {
      return step(it, hint);
    }
    Schema inner = ((Schema.Layer) schema).inner();
    TypeNode declared = schema instanceof Schema.Typed it ? declared(it, hint) : null;
    if (declared != null) {
      return OutputType.opaque(declared);
    }
    OutputType output = ObjectTypes.isObject(schema) ? of(inner, hint) : at(inner, hint);
    return schema instanceof Schema.Branded it ? branded(it, output) : output;
  }

  /** A brand is an alias, by which a mapping can find it. */
  private OutputType branded(Schema.Branded brand, OutputType output) {
    if (!(output.values() instanceof TypeNode.Keyword word) || output.open()) {
      return output;
    }
    return output.with(
        brands.computeIfAbsent(
            brand.name() + " " + word.word(), key -> alias(brand.span(), brand.name(), word)));
  }

  /** The author's own type; null where it says nothing, or has no meaning outside its function. */
  @Nullable TypeNode declared(Schema.Typed schema, Hint hint) {
    TypeNode type = schema.type();
    Optional<TypeNode> found = written.get(type);
    if (found == null) {
      Node place = expansion.units.codeAround(type.span());
      Set<String> mentioned = new HashSet<>(new FreeNames().in(type));
      mentioned.retainAll(expansion.units.typeParametersAround(place));
      boolean vague =
          type instanceof TypeNode.Keyword it
              && (it.word() == TypeNode.Word.ANY || it.word() == TypeNode.Word.UNKNOWN);
      if (vague || !mentioned.isEmpty()) {
        found = Optional.empty();
      } else {
        TypeNode own = new CodeRewriter(expansion).type(type, place);
        String name =
            type instanceof TypeNode.Reference it && it.arguments().isEmpty()
                ? it.name().get(it.name().size() - 1).text()
                : hint.whole();
        found = Optional.of(own instanceof TypeNode.Keyword ? own : alias(type.span(), name, own));
      }
      written.put(type, found);
    }
    return found.orElse(null);
  }

  /** The author's type, where that is just a name. */
  Optional<Symbol> symbolOf(Schema.Typed schema) {
    Node place = expansion.units.codeAround(schema.type().span());
    return schema.type() instanceof TypeNode.Reference it && it.arguments().isEmpty()
        ? Optional.ofNullable(
            expansion.names.lookUp(
                it.name(), Meaning.TYPE, expansion.names.outlineOf(place).scopeOf(place)))
        : Optional.empty();
  }

  private OutputType base(Schema.Base schema) {
    Span span = schema.origin().span();
    OutputType never = OutputType.of(Syntax.word(span, TypeNode.Word.NEVER));
    return switch (schema.kind()) {
      case NULL_VALUE -> never.orNull();
      case UNDEFINED -> never.orUndefined();
      case NEVER -> never;
      // zod 3 reads an object that lacks such a property.
      case UNKNOWN ->
          OutputType.of(Syntax.word(span, TypeNode.Word.UNKNOWN))
              .omissibleIf(schema.origin().dialect() == Dialect.ZOD3);
      case LITERAL, ONE_OF ->
          OutputType.union(
              span, schema.arguments().stream().map(it -> literal(it, never)).toList());
      default -> OutputType.of(scalar(schema.kind().name(), span));
    };
  }

  private static TypeNode scalar(String kind, Span span) {
    return switch (kind.toUpperCase(Locale.ROOT)) {
      case "NUMBER", "NAN" -> Syntax.word(span, TypeNode.Word.NUMBER);
      case "BOOL", "BOOLEAN", "STRING_BOOL" -> Syntax.word(span, TypeNode.Word.BOOLEAN);
      case "BIGINT" -> Syntax.word(span, TypeNode.Word.BIGINT);
      case "DATE" -> Syntax.reference(span, SyntheticNames.provided("Date"));
      default -> Syntax.word(span, TypeNode.Word.STRING);
    };
  }

  private OutputType literal(Value value, OutputType never) {
    Span span = never.values().span();
    if (!(value instanceof Value.Constant constant)) {
      return value == Value.Nothing.NULL ? never.orNull() : never.orUndefined();
    }
    Value.EnumMember member = constant.member();
    return OutputType.of(
        member == null
            ? new TypeNode.Literal(span, constant.value())
            : new TypeNode.Reference(
                span,
                List.of(
                    new Name(span, expansion.additions.keyOf(member.enumeration())),
                    new Name(span, member.name())),
                List.of()));
  }

  private TypeNode tuple(Schema.Tuple tuple, Hint hint) {
    Span span = tuple.origin().span();
    List<OutputType> items = tuple.items().stream().map(it -> at(it, hint.item())).toList();
    int required = items.size();
    while (required > 0 && items.get(required - 1).optional()) {
      required--;
    }
    List<TypeNode.TupleElement> elements = new ArrayList<>();
    for (OutputType item : items) {
      elements.add(
          new TypeNode.TupleElement(span, null, item.node(), elements.size() >= required, false));
    }
    TypeNode rest = restOf(tuple.others(), span, hint.item());
    if (rest != null) {
      elements.add(
          new TypeNode.TupleElement(span, null, new TypeNode.Array(span, rest), false, true));
    }
    return new TypeNode.Tuple(span, elements);
  }

  /** The type of what is kept beside the listed properties or items; null where nothing is. */
  @Nullable TypeNode restOf(Schema.Others others, Span span, Hint hint) {
    Schema rest = others.schema();
    if (rest != null) {
      return rest.core() instanceof Schema.Base it && it.kind() == Rule.NEVER
          ? null
          : at(rest, hint).node();
    }
    return others.rule() == Rule.LOOSE ? Syntax.word(span, TypeNode.Word.UNKNOWN) : null;
  }

  private OutputType compound(Schema.Compound schema, Hint hint) {
    Span span = schema.origin().span();
    List<Schema> parts = schema.parts();
    return switch (schema.kind()) {
      case ARRAY -> OutputType.of(new TypeNode.Array(span, at(parts.get(0), hint.item()).node()));
      case SET -> OutputType.of(Syntax.provided(span, "Set", at(parts.get(0), hint.item()).node()));
      case MAP ->
          OutputType.of(
              Syntax.provided(
                  span,
                  "Map",
                  at(parts.get(0), hint.then("key")).node(),
                  at(parts.get(1), hint.item()).node()));
      case RECORD, PARTIAL_RECORD, LOOSE_RECORD -> OutputType.of(objects.ofRecord(schema, hint));
      case INTERSECTION -> intersection(schema, hint);
      default ->
          OutputType.union(
              span, parts.stream().map(it -> at(it, hint.member(it, schema))).toList());
    };
  }

  private OutputType intersection(Schema.Compound schema, Hint hint) {
    if (ObjectTypes.isObject(schema)) {
      return OutputType.of(objects.ofIntersection(schema, hint));
    }
    return OutputType.opaque(
        new TypeNode.Intersection(
            schema.origin().span(),
            schema.parts().stream().map(it -> of(it, hint).node()).toList()));
  }

  private OutputType step(Schema.Step step, Hint hint) {
    if (step.rule().effect() == Rule.Effect.REPLACES) {
      // valibot skips the whole pipe of a property that is left out.
      return replaced(step, hint)
          .omissibleIf(step.origin().dialect() == Dialect.VALIBOT && startsOptional(step));
    }
    return wrapped(
        step, ObjectTypes.isObject(step) ? of(step.inner(), hint) : at(step.inner(), hint));
  }

  /** What a rule makes of the null state of the schema inside it. */
  static OutputType wrapped(Schema.Step step, OutputType inner) {
    Value given = step.arguments().isEmpty() ? Value.Nothing.UNDEFINED : step.arguments().get(0);
    boolean bare = given == Value.Nothing.UNDEFINED;
    return switch (step.rule()) {
      case OPTIONAL, EXACT_OPTIONAL, UNDEFINEDABLE -> bare ? inner.orUndefined() : inner;
      case NULLABLE -> bare || given == Value.Nothing.NULL ? inner.orNull() : inner;
      case NULLISH ->
          bare
              ? inner.orNull().orUndefined()
              : given == Value.Nothing.NULL ? inner.orNull() : inner;
      case NON_OPTIONAL, PREFAULT -> inner.withoutUndefined();
      case WITH_DEFAULT ->
          step.origin().dialect() == Dialect.TYPE_BOX ? inner : inner.withoutUndefined();
      case NON_NULLABLE -> inner.withoutNull();
      case NON_NULLISH -> inner.withoutNull().withoutUndefined();
      default -> inner;
    };
  }

  static boolean startsOptional(Schema schema) {
    for (Schema layer = schema; layer != null; layer = layer.beneath()) {
      if (layer instanceof Schema.Step it && it.rule().effect() == Rule.Effect.WRAPS) {
        return it.arguments().isEmpty()
            && (it.rule() == Rule.OPTIONAL
                || it.rule() == Rule.EXACT_OPTIONAL
                || it.rule() == Rule.NULLISH);
      }
    }
    return false;
  }

  private OutputType replaced(Schema.Step step, Hint hint) {
    Span span = step.span();
    Value first = step.arguments().get(0);
    if (step.rule() == Rule.PIPE) {
      return at((Schema) first, hint);
    } else if (step.rule() == Rule.CONVERT) {
      return OutputType.of(scalar((String) ((Value.Constant) first).value(), span));
    }
    Name function = new Name(span, expansion.callbacks.of(step, hint));
    return OutputType.opaque(
        Syntax.provided(span, "ResultOf", new TypeNode.Query(span, List.of(function), List.of())));
  }
}
