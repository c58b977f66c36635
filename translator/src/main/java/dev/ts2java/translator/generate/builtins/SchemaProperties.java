package dev.ts2java.translator.generate.builtins;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.translator.generate.context.BuiltInOwners;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.expressions.ExpressionPart;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;

/** Generates the properties of a parse's result, of its issues, and of a URL. */
final class SchemaProperties extends ExpressionPart {
  private static final JavaType ISSUES = BuiltInCall.listOf(JavaType.of(Library.SCHEMA_ISSUE));

  SchemaProperties(Frame frame) {
    super(frame);
  }

  Value read(Value owner, String key) {
    BuiltIn which = BuiltInOwners.property(frame, owner, key);
    if (owner.is(Library.PARSE_RESULT)) {
      return ofResult(owner, key);
    } else if (owner.is(Library.URL)) {
      if (which == BuiltIn.UNKNOWN) {
        throw BuiltInCall.unknown("URL." + key);
      }
      return owner.call(Effect.READS, Value.STRING, key);
    } else if (which == BuiltIn.SCHEMA_ISSUES_ISSUES) {
      return owner;
    } else if (which.owner() == BuiltIn.Owner.SCHEMA_FAILURE) {
      return owner.call(Effect.READS, ISSUES, "issues");
    } else if (which.isOneOf(BuiltIn.ERROR_MESSAGE, BuiltIn.ERROR_NAME, BuiltIn.ERROR_STACK)) {
      return owner.call(Effect.READS, Value.STRING, key);
    } else if (owner.is(Library.SCHEMA_ISSUE)) {
      return switch (which) {
        case SCHEMA_ISSUE_CODE, SCHEMA_ISSUE_TYPE -> owner.call(Effect.READS, Value.STRING, "code");
        case SCHEMA_ISSUE_MESSAGE -> owner.call(Effect.READS, Value.STRING, key);
        case SCHEMA_ISSUE_PATH ->
            owner.call(Effect.READS, BuiltInCall.listOf(JavaType.of(Library.OBJECT)), key);
        case SCHEMA_ISSUE_INPUT -> owner.call(Effect.READS, Value.ANY, key);
        default -> throw Refusal.SCHEMA_MEMBER.of(key);
      };
    }
    throw Refusal.SCHEMA_MEMBER.of(key);
  }

  /** What one outcome has is undefined in the other, unless the code has told them apart. */
  private Value ofResult(Value owner, String key) {
    String name = key.replace(Expr.Property.PRESENT, "");
    BuiltIn which = BuiltIn.property(BuiltIn.Owner.PARSE_RESULT, name);
    boolean ofSuccess = which.isOneOf(BuiltIn.PARSE_RESULT_DATA, BuiltIn.PARSE_RESULT_OUTPUT);
    if (which == BuiltIn.PARSE_RESULT_SUCCESS) {
      return owner.call(Effect.READS, Value.BOOLEAN, key);
    } else if (which == BuiltIn.UNKNOWN) {
      throw Refusal.SCHEMA_MEMBER.of(name);
    }
    JavaType type =
        ofSuccess
            ? owner.type().arguments().get(0)
            : which == BuiltIn.PARSE_RESULT_ERROR ? JavaType.of(Library.SCHEMA_FAILURE) : ISSUES;
    String method = ofSuccess ? "data" : name;
    if (!name.equals(key)) {
      return owner.call(Effect.READS, type, method);
    }
    return frame.prelude.holding(
        owner,
        "result",
        result -> {
          Value success = result.call(Effect.READS, Value.BOOLEAN, "success");
          return joins()
              .either(
                  ofSuccess ? success : Java.not(success),
                  () -> states().flattened(result.call(Effect.READS, type, method)),
                  () -> Value.UNDEFINED,
                  null);
        });
  }
}
