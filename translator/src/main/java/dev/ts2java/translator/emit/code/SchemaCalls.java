package dev.ts2java.translator.emit.code;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.runtime.schema.Issues;
import dev.ts2java.runtime.schema.Url;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.SchemaPlan;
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
  private static final JavaType ISSUES = listOf(JavaType.of(Library.SCHEMA_ISSUE));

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

  static Value constant(Frame frame, Expr.SchemaName node) {
    SchemaPlan.Field field = frame.plan.plan().schemas().get(node.schema());
    return Value.of(
        Objects.requireNonNull(SchemaEmitter.typeOf(field.code(), frame.plan)),
        frame.code(
            "$L$L", frame.calls.homeOf(frame.plan.plan().get(field.module())), field.name()));
  }

  /** Null where the function is none of those that schemas bring. */
  @Nullable Value function(BuiltIn which) {
    return switch (which) {
      case GLOBAL_ABORT -> frame.made(JavaType.of(Library.THROWN), "$T.abort()", Issues.class);
      case GLOBAL_REFUSED ->
          frame.made(
              JavaType.of(Library.THROWN),
              "new $T($L)",
              UnsupportedOperationException.class,
              Value.constant(
                  node.span().file().name()
                      + ":"
                      + node.span().line()
                      + ": this is not translated"));
      case NEW_URL ->
          frame.made(JavaType.of(Library.URL), "new $T($L)", Url.class, List.of(address()));
      case URL_CAN_PARSE -> frame.callStatic(Value.BOOLEAN, Url.class, "canParse", address());
      case INSTANCEOF_URL ->
          frame.comparisons.isInstance(frame.expressions.of(given(0)), JavaType.of(Library.URL));
      case GLOBAL_IS_SCHEMA_FAILURE, INSTANCEOF_SCHEMA_FAILURE ->
          frame.comparisons.isInstance(frame.expressions.of(given(0)), FAILURE);
      default -> null;
    };
  }

  /** A URL's text, which may be given as another URL. */
  private Value address() {
    if (arguments.size() != 1) {
      throw Refusal.URL_WITH_BASE.of();
    }
    return frame.operators.joined(arguments);
  }

  Value method(Value owner, String name) {
    BuiltIn which = BuiltInOwners.method(frame, owner, name);
    if (which.owner() == BuiltIn.Owner.SCHEMA_ISSUES) {
      return frame.callOn(Value.VOID, owner, "add", issue(given(0)));
    } else if (owner.is(Library.URL)) {
      throw unknown("URL." + name);
    } else if (!owner.is(Library.SCHEMA) || arguments.size() != 1) {
      throw notOffered(name);
    }
    JavaType output = owner.type().arguments().get(0);
    Value value = frame.expressions.to(plain(given(0)), Value.ANY);
    return switch (which) {
      case SCHEMA_PARSE -> frame.callOn(output, owner, name, value);
      case SCHEMA_SAFE_PARSE ->
          frame.callOn(JavaType.of(Library.PARSE_RESULT, output), owner, name, value);
      case SCHEMA_ACCEPTS, SCHEMA_CHECK -> frame.callOn(Value.BOOLEAN, owner, "accepts", value);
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
      return new Value[] {frame.expressions.to(issue, Value.ANY)};
    }
    Map<String, Expr> parts = new LinkedHashMap<>();
    literal.entries().stream()
        .filter(it -> isRead(it) || Effects.in(it.value()))
        .forEach(it -> parts.put(Objects.requireNonNull(it.name()), it.value()));
    Expr message = parts.get("message");
    List<Expr> path = parts.get("path") instanceof Expr.ArrayOf it ? it.elements() : List.of();
    if (message != null
        && parts.size() == (path.isEmpty() ? 1 : 2)
        && path.stream().noneMatch(it -> it instanceof Expr.Spread || Effects.in(it))
        && (message instanceof Expr.Template
            || (!Effects.in(message)
                && frame.expressions.trial(message).type().equals(Value.STRING)))) {
      return Stream.concat(
              Stream.of(frame.expressions.to(message, Value.STRING)),
              path.stream().map(it -> frame.operators.primitive(frame.expressions.present(it))))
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

  static Value property(Frame frame, Value owner, String key) {
    BuiltIn which = BuiltInOwners.property(frame, owner, key);
    if (owner.is(Library.PARSE_RESULT)) {
      return ofResult(frame, owner, key);
    } else if (owner.is(Library.URL)) {
      if (which == BuiltIn.UNKNOWN) {
        throw unknown("URL." + key);
      }
      return frame.queryOn(Value.STRING, owner, key);
    } else if (which == BuiltIn.SCHEMA_ISSUES_ISSUES) {
      return owner;
    } else if (which.owner() == BuiltIn.Owner.SCHEMA_FAILURE) {
      return frame.queryOn(ISSUES, owner, "issues");
    } else if (which.isOneOf(BuiltIn.ERROR_MESSAGE, BuiltIn.ERROR_NAME, BuiltIn.ERROR_STACK)) {
      return frame.queryOn(Value.STRING, owner, key);
    } else if (owner.is(Library.SCHEMA_ISSUE)) {
      return switch (which) {
        case SCHEMA_ISSUE_CODE, SCHEMA_ISSUE_TYPE -> frame.queryOn(Value.STRING, owner, "code");
        case SCHEMA_ISSUE_MESSAGE -> frame.queryOn(Value.STRING, owner, key);
        case SCHEMA_ISSUE_PATH -> frame.queryOn(listOf(JavaType.of(Library.OBJECT)), owner, key);
        case SCHEMA_ISSUE_INPUT -> frame.queryOn(Value.ANY, owner, key);
        default -> throw notOffered(key);
      };
    }
    throw notOffered(key);
  }

  /** What one outcome has is undefined in the other, unless the code has told them apart. */
  private static Value ofResult(Frame frame, Value owner, String key) {
    String name = key.replace(Expr.Property.PRESENT, "");
    BuiltIn which = BuiltIn.property(BuiltIn.Owner.PARSE_RESULT, name);
    boolean ofSuccess = which.isOneOf(BuiltIn.PARSE_RESULT_DATA, BuiltIn.PARSE_RESULT_OUTPUT);
    if (which == BuiltIn.PARSE_RESULT_SUCCESS) {
      return frame.queryOn(Value.BOOLEAN, owner, key);
    } else if (which == BuiltIn.UNKNOWN) {
      throw notOffered(name);
    }
    JavaType type =
        ofSuccess
            ? owner.type().arguments().get(0)
            : which == BuiltIn.PARSE_RESULT_ERROR ? FAILURE : ISSUES;
    String method = ofSuccess ? "data" : name;
    if (!name.equals(key)) {
      return frame.queryOn(type, owner, method);
    }
    Order.Held result = frame.order.hold(owner, "result");
    Value success = frame.queryOn(Value.BOOLEAN, result.first(), "success");
    return frame.choices.either(
        ofSuccess ? success : frame.operators.not(success),
        () -> frame.states.flattened(frame.queryOn(type, result.again(), method)),
        () -> Value.UNDEFINED,
        null);
  }

  private static Untranslatable notOffered(String name) {
    return Refusal.SCHEMA_MEMBER.of(name);
  }
}
