package dev.ts2java.translator.generate.context;

import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.CodePlan;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;

/** Tells whose built-in members the values of a Java type have. */
public final class BuiltInOwners {
  private BuiltInOwners() {}

  public static BuiltIn.Owner of(JavaType type, CodePlan plan) {
    JavaType content = type.content().unboxed();
    if (Shapes.isTypedArray(content)) {
      return BuiltIn.Owner.TYPED_ARRAY;
    } else if (!(content.base() instanceof JavaType.Library)) {
      return plan.formOf(content) instanceof Form.Tuple
          ? BuiltIn.Owner.ARRAY
          : plan.isSubtype(content, Value.ERROR) ? BuiltIn.Owner.ERROR : BuiltIn.Owner.OBJECT;
    }
    return switch ((JavaType.Library) content.base()) {
      case LIST, ENTRY -> BuiltIn.Owner.ARRAY;
      case STRING -> BuiltIn.Owner.STRING;
      case DOUBLE, INT, LONG -> BuiltIn.Owner.NUMBER;
      case BIG_INTEGER -> BuiltIn.Owner.BIGINT;
      case INSTANT, MUTABLE_DATE -> BuiltIn.Owner.DATE;
      case MAP -> BuiltIn.Owner.MAP;
      case SET -> BuiltIn.Owner.SET;
      case FUTURE -> BuiltIn.Owner.PROMISE;
      case REG_EXP -> BuiltIn.Owner.REG_EXP;
      case REG_EXP_MATCH -> BuiltIn.Owner.MATCH;
      case ERROR -> BuiltIn.Owner.ERROR;
      case ITERATOR, ASYNC_ITERATOR -> BuiltIn.Owner.ITERATOR;
      case ITERATION -> BuiltIn.Owner.ITERATION;
      case ARRAY_BUFFER -> BuiltIn.Owner.ARRAY_BUFFER;
      case ARRAY_BUFFER_VIEW -> BuiltIn.Owner.VIEW;
      case DATA_VIEW -> BuiltIn.Owner.DATA_VIEW;
      case TEXT_ENCODER -> BuiltIn.Owner.TEXT_ENCODER;
      case TEXT_DECODER -> BuiltIn.Owner.TEXT_DECODER;
      case NUMBER_FORMAT -> BuiltIn.Owner.NUMBER_FORMAT;
      case DATE_FORMAT -> BuiltIn.Owner.DATE_FORMAT;
      case COLLATOR -> BuiltIn.Owner.COLLATOR;
      case MUTABLE_URL -> BuiltIn.Owner.MUTABLE_URL;
      case SEARCH_PARAMS -> BuiltIn.Owner.SEARCH_PARAMS;
      case URL -> BuiltIn.Owner.URL;
      case SCHEMA -> BuiltIn.Owner.SCHEMA;
      case PARSE_RESULT -> BuiltIn.Owner.PARSE_RESULT;
      case SCHEMA_FAILURE -> BuiltIn.Owner.SCHEMA_FAILURE;
      case SCHEMA_ISSUE -> BuiltIn.Owner.SCHEMA_ISSUE;
      case SCHEMA_ISSUES -> BuiltIn.Owner.SCHEMA_ISSUES;
      default -> BuiltIn.Owner.OBJECT;
    };
  }

  public static BuiltIn method(Frame frame, Value owner, String name) {
    return BuiltIn.method(of(owner.type(), frame.program.plan), name);
  }

  public static BuiltIn property(Frame frame, Value owner, String name) {
    return BuiltIn.property(of(owner.type(), frame.program.plan), name);
  }
}
