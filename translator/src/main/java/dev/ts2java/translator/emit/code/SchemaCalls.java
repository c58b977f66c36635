package dev.ts2java.translator.emit.code;

import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.schema.Issues;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.SchemaPlan;
import java.util.List;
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
        || owner.is(Library.SCHEMA_FAILURE);
  }

  static Value constant(Frame frame, Expr.SchemaName node) {
    SchemaPlan.Field field = frame.plan.plan().schemas().get(node.schema());
    return Value.of(
        Objects.requireNonNull(SchemaEmitter.typeOf(field.code(), frame.plan)),
        frame.code(
            "$L$L", frame.calls.homeOf(frame.plan.plan().get(field.module())), field.name()));
  }

  /** Null where the function is none of those that schemas bring. */
  @Nullable Value function(String name) {
    return switch (name) {
      case "abort" -> frame.made(JavaType.of(Library.THROWN), "$T.abort()", Issues.class);
      case "refused" ->
          frame.made(
              JavaType.of(Library.THROWN),
              "new $T($L)",
              UnsupportedOperationException.class,
              Value.constant(
                  node.span().file().name()
                      + ":"
                      + node.span().line()
                      + ": this is not translated"));
      case "isSchemaFailure", "instanceof SchemaFailure" ->
          frame.comparisons.isInstance(frame.expressions.of(given(0)), FAILURE);
      default -> null;
    };
  }

  Value method(Value owner, String name) {
    if (owner.is(Library.SCHEMA_ISSUES) && name.matches("addIssue|push")) {
      return frame.callOn(Value.VOID, owner, "add", issue(given(0)));
    } else if (!owner.is(Library.SCHEMA) || arguments.size() != 1) {
      throw notOffered(name);
    }
    JavaType output = owner.type().arguments().get(0);
    Value value = plain(given(0));
    return switch (name) {
      case "parse" -> frame.callOn(output, owner, name, value);
      case "safeParse" ->
          frame.callOn(JavaType.of(Library.PARSE_RESULT, output), owner, name, value);
      case "accepts", "Check" -> frame.callOn(Value.BOOLEAN, owner, "accepts", value);
      default -> throw notOffered(name);
    };
  }

  /** A literal that is only there to be parsed needs no class. */
  private Value plain(Expr value) {
    return frame.expressions.to(value, Value.ANY);
  }

  /** The usual issue is a message at a path. Any other is passed as the object that it is. */
  private Value[] issue(Expr issue) {
    Expr message = null;
    List<Expr> path = List.of();
    boolean usual = issue instanceof Expr.ObjectOf;
    for (Expr.Entry entry :
        issue instanceof Expr.ObjectOf it ? it.entries() : List.<Expr.Entry>of()) {
      Expr value = entry.value();
      if ("message".equals(entry.name())) {
        message = value;
      } else if ("path".equals(entry.name()) && value instanceof Expr.ArrayOf steps) {
        path = steps.elements();
        usual &= path.stream().noneMatch(it -> it instanceof Expr.Spread || Effects.in(it));
      } else {
        usual &=
            ("code".equals(entry.name())
                    && value instanceof Expr.Constant code
                    && code.value().equals("custom"))
                || ("input".equals(entry.name()) && !Effects.in(value));
      }
    }
    if (!usual || !(message instanceof Expr.Template || message instanceof Expr.Constant)) {
      return new Value[] {
        issue instanceof Expr.ObjectOf it
            ? new ObjectLiterals(frame).dynamic(it.entries())
            : plain(issue)
      };
    }
    return Stream.concat(
            Stream.of(frame.expressions.to(message, Value.STRING)),
            path.stream().map(it -> frame.operators.primitive(frame.expressions.present(it))))
        .toArray(Value[]::new);
  }

  static Value property(Frame frame, Value owner, String key) {
    if (owner.is(Library.PARSE_RESULT)) {
      return ofResult(frame, owner, key);
    } else if (owner.is(Library.SCHEMA_ISSUES) && key.equals("issues")) {
      return owner;
    } else if (owner.is(Library.SCHEMA_FAILURE) && key.matches("issues|errors")) {
      return frame.queryOn(ISSUES, owner, "issues");
    } else if (owner.is(Library.SCHEMA_FAILURE) && key.matches("message|name|stack")) {
      return frame.queryOn(Value.STRING, owner, key);
    } else if (owner.is(Library.SCHEMA_ISSUE)) {
      return switch (key) {
        case "code", "type" -> frame.queryOn(Value.STRING, owner, "code");
        case "message" -> frame.queryOn(Value.STRING, owner, key);
        case "path" -> frame.queryOn(listOf(JavaType.of(Library.OBJECT)), owner, key);
        case "input" -> frame.queryOn(Value.ANY, owner, key);
        default -> throw notOffered(key);
      };
    }
    throw notOffered(key);
  }

  /** What one outcome has is undefined in the other, unless the code has told them apart. */
  private static Value ofResult(Frame frame, Value owner, String key) {
    if (key.equals("success")) {
      return frame.queryOn(Value.BOOLEAN, owner, key);
    }
    String name = key.replace(Expr.Property.PRESENT, "");
    boolean ofSuccess = name.matches("data|output");
    if (!ofSuccess && !name.matches("error|issues")) {
      throw notOffered(name);
    }
    JavaType type =
        ofSuccess ? owner.type().arguments().get(0) : name.equals("error") ? FAILURE : ISSUES;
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
    return new Untranslatable(
        "'" + name + "' of a schema or of its result",
        "Translated code can call parse and safeParse, and read the code, the message and the path"
            + " of each issue.");
  }
}
