package dev.ts2java.frontend.schema;

import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Dialect;
import dev.ts2java.frontend.ir.Rule;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A schema, whichever library it was written in. Its parts are told apart by identity. */
public sealed interface Schema extends Value {
  Origin origin();

  /**
   * Where a schema was built.
   *
   * @param home the file whose loading builds it, which for a shared function is the caller's
   */
  record Origin(Dialect dialect, Span span, SourceFile home) {}

  /** A kind of value that has no schemas inside it. Its arguments are the values of an enum. */
  record Base(Origin origin, Rule kind, List<Value> arguments) implements Schema {}

  /** An array, a set, a map, a record, a union or an intersection; {@code tag} discriminates. */
  record Compound(Origin origin, Rule kind, List<Schema> parts, @Nullable String tag)
      implements Schema {}

  /** An array with a schema for each position. */
  record Tuple(Origin origin, List<Schema> items, Others others) implements Schema {}

  /** An object with named properties. */
  record Struct(Origin origin, List<Field> fields, Others others) implements Schema {}

  /** A property of an object. */
  record Field(String name, Span span, @Nullable Span doc, Schema schema) {
    public Field with(Schema changed) {
      return new Field(name, span, doc, changed);
    }
  }

  /**
   * What becomes of the properties, or the items, that are not listed.
   *
   * @param rule null for what the library does by default
   * @param schema what each has to fit, under {@link Rule#CATCHALL} or {@link Rule#REST}
   */
  record Others(@Nullable Rule rule, @Nullable Schema schema) {
    public static final Others DEFAULT = new Others(null, null);
    public static final Others STRICT = new Others(Rule.STRICT, null);
    public static final Others LOOSE = new Others(Rule.LOOSE, null);
  }

  /** A schema that adds something to another. */
  sealed interface Layer extends Schema {
    Schema inner();

    /** The same layer around another schema. */
    Layer around(Schema other);

    @Override
    default Origin origin() {
      return inner().origin();
    }
  }

  /** One more rule. */
  record Step(Schema inner, Rule rule, List<Value> arguments, Span span) implements Layer {
    @Override
    public Step around(Schema other) {
      return new Step(other, rule, arguments, span);
    }
  }

  /** A description, which is no rule. */
  record Described(Schema inner, String text) implements Layer {
    @Override
    public Described around(Schema other) {
      return new Described(other, text);
    }
  }

  /** A brand, which names the type and is no rule. */
  record Branded(Schema inner, String name, Span span) implements Layer {
    @Override
    public Branded around(Schema other) {
      return new Branded(other, name, span);
    }
  }

  /** A schema whose author has written the type of its output. */
  record Typed(Schema inner, TypeNode type) implements Layer {
    @Override
    public Typed around(Schema other) {
      return new Typed(other, type);
    }
  }

  /** A schema that lacks a rule which could not be read. That is only said where it is needed. */
  record Refused(Schema inner, SchemaRefusal refusal) implements Layer {
    @Override
    public Refused around(Schema other) {
      return new Refused(other, refusal);
    }
  }

  /** A use of a schema that has a name. */
  record Named(SchemaConstant constant) implements Schema {
    @Override
    public Origin origin() {
      return constant.origin();
    }
  }

  /** A schema that is built on first use, so that it can name those that contain it. */
  record Lazy(Origin origin, Supplier<Schema> target) implements Schema {}

  default Schema then(Rule rule, Span span, Value... arguments) {
    return new Step(this, rule, List.of(arguments), span);
  }

  /** The schema that this one is made from: its inner one, or the one that it names. */
  default @Nullable Schema beneath() {
    if (this instanceof Layer it) {
      return it.inner();
    } else if (this instanceof Named it) {
      return it.constant().isDefined() ? it.constant().value() : null;
    }
    return null;
  }

  /** All the values that it accepts, where it is an enum or a union of literals; else null. */
  default @Nullable List<Value> literals() {
    Schema core = core();
    if (core instanceof Base it && (it.kind() == Rule.LITERAL || it.kind() == Rule.ONE_OF)) {
      return it.arguments();
    } else if (!(core instanceof Compound union) || union.kind() != Rule.UNION) {
      return null;
    }
    List<Value> all = new ArrayList<>();
    for (Schema member : ((Compound) core).parts()) {
      List<Value> own = member.literals();
      if (own == null) {
        return null;
      }
      all.addAll(own);
    }
    return all;
  }

  /** What is left without its layers and names. */
  default Schema core() {
    Schema core = this;
    for (Schema next = beneath(); next != null; next = next.beneath()) {
      core = next;
    }
    return core;
  }
}
