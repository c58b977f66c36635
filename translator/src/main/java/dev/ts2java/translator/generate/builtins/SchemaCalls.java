package dev.ts2java.translator.generate.builtins;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.runtime.schema.Issues;
import dev.ts2java.runtime.schema.Url;
import dev.ts2java.translator.generate.context.BuiltInOwners;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.SideEffects;
import dev.ts2java.translator.generate.expressions.ObjectLiterals;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes what code does with a schema: parsing, reading the result, and reporting an issue. */
final class SchemaCalls extends BuiltInCall {
  private static final JavaType FAILURE = JavaType.of(Library.SCHEMA_FAILURE);

  SchemaCalls(Frame frame, Expr.Call node) {
    super(frame, node, null);
  }

  static boolean has(Value owner) {
    return owner.is(Library.SCHEMA)
        || owner.is(Library.PARSE_RESULT)
        || owner.is(Library.SCHEMA_ISSUES)
        || owner.is(Library.SCHEMA_ISSUE)
        || owner.is(Library.SCHEMA_FAILURE)
        || owner.is(Library.URL);
  }

  /** Null where the function is none of those that schemas bring. */
  @Nullable Value function(BuiltIn which) {
    return switch (which) {
      case GLOBAL_ABORT ->
          Java.callStatic(Effect.OPAQUE, JavaType.of(Library.THROWN), Issues.class, "abort");
      case GLOBAL_REFUSED ->
          Java.create(
                  Java.type(UnsupportedOperationException.class),
                  Value.constant(
                      node.span().file().name()
                          + ":"
                          + node.span().line()
                          + ": this is not translated"))
              .typed(JavaType.of(Library.THROWN));
      case NEW_URL -> Java.create(Java.type(Url.class), address()).typed(JavaType.of(Library.URL));
      case URL_CAN_PARSE -> Java.callStatic(Value.BOOLEAN, Url.class, "canParse", address());
      case INSTANCEOF_URL ->
          comparisons().isInstance(expressions().of(given(0)), JavaType.of(Library.URL));
      case GLOBAL_IS_SCHEMA_FAILURE, INSTANCEOF_SCHEMA_FAILURE ->
          comparisons().isInstance(expressions().of(given(0)), FAILURE);
      default -> null;
    };
  }

  /** A URL's text, which may be given as another URL. */
  private Value address() {
    if (arguments.size() != 1) {
      throw Refusal.URL_WITH_BASE.of();
    }
    return operators().joined(arguments);
  }

  Value method(Value owner, String name) {
    BuiltIn which = BuiltInOwners.method(frame, owner, name);
    if (which.owner() == BuiltIn.Owner.SCHEMA_ISSUES) {
      return owner.call(Effect.WRITES, Value.VOID, "add", issue(given(0)));
    } else if (owner.is(Library.URL)) {
      throw unknown("URL." + name);
    } else if (!owner.is(Library.SCHEMA) || arguments.size() != 1) {
      throw notOffered(name);
    }
    JavaType output = owner.type().arguments().get(0);
    Value value = expressions().to(plain(given(0)), Value.ANY);
    return switch (which) {
      case SCHEMA_PARSE -> owner.call(Effect.WRITES, output, name, value);
      case SCHEMA_SAFE_PARSE ->
          owner.call(Effect.WRITES, JavaType.of(Library.PARSE_RESULT, output), name, value);
      case SCHEMA_ACCEPTS, SCHEMA_CHECK ->
          owner.call(Effect.WRITES, Value.BOOLEAN, "accepts", value);
      default -> throw notOffered(name);
    };
  }

  /** A literal that is only there to be parsed is a map or a list, and needs no class. */
  private static Expr plain(Expr value) {
    TypeUse any = new TypeUse(DataType.Scalar.ANYTHING, true, false);
    if (value instanceof Expr.ArrayOf it
        && it.elements().stream().noneMatch(Expr.Spread.class::isInstance)) {
      return new Expr.ArrayOf(
          it.span(),
          it.elements().stream().map(SchemaCalls::plain).toList(),
          new DataType.ListOf(any, 0));
    } else if (value instanceof Expr.ObjectOf it
        && it.entries().stream()
            .allMatch(entry -> entry.name() != null && !(entry.value() instanceof Expr.Lambda))) {
      return new Expr.ObjectOf(
          it.span(),
          it.entries().stream()
              .map(entry -> new Expr.Entry(entry.name(), null, plain(entry.value())))
              .toList(),
          new DataType.Dictionary(DataType.Scalar.STRING, any));
    }
    return value;
  }

  /**
   * The usual issue is a message at a path. Of any other literal, the properties are passed that
   * the runtime reads.
   */
  private Value[] issue(Expr issue) {
    if (!(issue instanceof Expr.ObjectOf literal)
        || literal.entries().stream().anyMatch(it -> it.name() == null)) {
      return new Value[] {expressions().to(issue, Value.ANY)};
    }
    Map<String, Expr> parts = new LinkedHashMap<>();
    literal.entries().stream()
        .filter(it -> isRead(it) || SideEffects.in(it.value()))
        .forEach(it -> parts.put(Objects.requireNonNull(it.name()), it.value()));
    Expr message = parts.get("message");
    List<Expr> path = parts.get("path") instanceof Expr.ArrayOf it ? it.elements() : List.of();
    if (message != null
        && parts.size() == (path.isEmpty() ? 1 : 2)
        && path.stream().noneMatch(it -> it instanceof Expr.Spread || SideEffects.in(it))
        && (message instanceof Expr.Template
            || (!SideEffects.in(message)
                && plan.stored(message.valueType()).equals(Value.STRING)))) {
      return Stream.concat(
              Stream.of(expressions().to(message, Value.STRING)),
              path.stream().map(it -> primitives().primitive(expressions().present(it))))
          .toArray(Value[]::new);
    }
    List<Expr.Entry> entries = new ArrayList<>();
    parts.forEach((name, value) -> entries.add(new Expr.Entry(name, null, value)));
    return new Value[] {
      new ObjectLiterals(frame)
          .dictionary(entries, JavaType.of(Library.MAP, Value.STRING, Value.ANY))
    };
  }

  /** The code is "custom" unless another is given. */
  private static boolean isRead(Expr.Entry entry) {
    return "code".equals(entry.name())
        ? !(entry.value() instanceof Expr.Constant it && it.value().equals("custom"))
        : String.valueOf(entry.name()).matches("message|path|fatal|continue");
  }

  private static Untranslatable notOffered(String name) {
    return Refusal.SCHEMA_MEMBER.of(name);
  }
}
