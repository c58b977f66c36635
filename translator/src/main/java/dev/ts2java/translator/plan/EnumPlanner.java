package dev.ts2java.translator.plan;

import dev.ts2java.frontend.ir.Body;
import dev.ts2java.translator.plan.JavaType.Library;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Plans a set of literals: an enum, or a record where it is open or too large for one. */
final class EnumPlanner {
  /** An enum's constants are made in one method, which the JVM limits to 64 KB. */
  private static final int MOST_CONSTANTS = 2_000;

  private EnumPlanner() {}

  static boolean isEnum(Body body) {
    return body instanceof Body.EnumBody it
        && !it.open()
        && it.constants().size() <= MOST_CONSTANTS;
  }

  static List<Object> valuesOf(Body.EnumBody body) {
    return body.constants().stream().map(Body.Constant::value).distinct().toList();
  }

  static Form plan(Body.EnumBody body, boolean lenient, Map<String, String> renamed) {
    List<Object> values = valuesOf(body);
    JavaType valueType = valueType(values);
    boolean isOfOneKind = valueType.base() != Library.OBJECT && valueType.base() != Library.BOOLEAN;
    if (isEnum(body)) {
      return new Form.Enumeration(valueType, members(body, renamed), lenient && isOfOneKind);
    } else if (!body.open()) {
      return new Form.Wrapper(
          lenient && isOfOneKind ? valueType : valueType.with(new JavaType.Literals(values)),
          List.of());
    }
    return new Form.Wrapper(
        valueType.base() == Library.LONG ? JavaType.of(Library.DOUBLE) : valueType,
        body.constants().size() <= MOST_CONSTANTS ? members(body, renamed) : List.of());
  }

  static JavaType valueType(List<Object> values) {
    if (values.stream().allMatch(Double.class::isInstance)) {
      boolean whole =
          values.stream()
              .map(Double.class::cast)
              .allMatch(it -> it == Math.rint(it) && Math.abs(it) <= 0x1p53);
      return JavaType.of(whole ? Library.LONG : Library.DOUBLE);
    }
    return JavaType.of(
        values.stream().allMatch(String.class::isInstance)
            ? Library.STRING
            : values.stream().allMatch(Boolean.class::isInstance)
                ? Library.BOOLEAN
                : Library.OBJECT);
  }

  private static List<Form.Member> members(Body.EnumBody body, Map<String, String> renamed) {
    List<String> names =
        Spelling.constants(
            body.constants().stream()
                .map(it -> Objects.requireNonNullElseGet(it.name(), () -> text(it.value())))
                .toList());
    Map<Object, String> first = new HashMap<>();
    List<Form.Member> members = new ArrayList<>();
    for (Body.Constant constant : body.constants()) {
      String name = renamed.getOrDefault(names.get(members.size()), names.get(members.size()));
      members.add(
          new Form.Member(
              name, constant.value(), first.putIfAbsent(constant.value(), name), constant.doc()));
    }
    return members;
  }

  private static String text(Object value) {
    return value instanceof Double number
        ? new BigDecimal(number, new MathContext(15)).stripTrailingZeros().toPlainString()
        : value.toString();
  }
}
