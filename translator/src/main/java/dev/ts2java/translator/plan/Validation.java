package dev.ts2java.translator.plan;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.translator.plan.JavaType.Constraint;
import dev.ts2java.translator.plan.JavaType.Library;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Turns JSDoc's limits into the constraints of Jakarta Validation, and lets validation cascade. */
final class Validation {
  private static final Constraint VALID =
      new Constraint(JavaName.parse("jakarta.validation.Valid"), List.of());
  private static final Set<JavaType.Base> INTEGERS =
      Set.of(Library.INT, Library.LONG, Library.BIG_INTEGER);

  private final Layout layout;
  private final Diagnostics diagnostics;

  Validation(Layout layout, Diagnostics diagnostics) {
    this.layout = layout;
    this.diagnostics = diagnostics;
  }

  Form.Accessor of(Form.Accessor accessor, Form.Kind kind) {
    if (!layout.options.validation() || accessor.constant() != null) {
      return accessor;
    }
    boolean cascades =
        accessor.doc().tags().stream().noneMatch(it -> it.name().equals(Doc.NO_CASCADE));
    JavaType type = cascades ? cascaded(accessor.type()) : accessor.type();
    for (Doc.Tag tag : accessor.doc().limits()) {
      if (tag.name().equals("format") && !tag.text().equals("email")) {
        continue;
      }
      try {
        if (kind == Form.Kind.CLASS || kind == Form.Kind.SERVICE) {
          throw new IllegalArgumentException("a type with methods is no model");
        }
        type = limited(type, tag);
      } catch (IllegalArgumentException unfit) {
        diagnostics.report(
            Problem.TAG_NOT_VALIDATED.at(
                accessor.span(), tag.name(), accessor.key(), String.valueOf(unfit.getMessage())));
      }
    }
    return accessor.validatedAs(type);
  }

  /** With {@code @Valid} on whatever may have constraints of its own. */
  JavaType cascaded(JavaType type) {
    if (!layout.options.validation()) {
      return type;
    } else if (isContainer(type)) {
      return withContent(type, cascaded(contentOf(type)));
    }
    Body body = type.base() instanceof JavaType.Own it ? layout.get(it.id()).body() : null;
    boolean holdsData =
        body != null && !(body instanceof Body.EnumBody || body instanceof Body.FunctionBody);
    return holdsData || type.base() instanceof JavaType.Variable ? type.with(VALID) : type;
  }

  /** A limit that is not for a container is for its items. */
  private static JavaType limited(JavaType type, Doc.Tag tag) {
    String name = tag.name();
    String bound = name.contains("min") || name.contains("Min") ? "min" : "max";
    if (name.endsWith("Items") && (type.base() == Library.LIST || type.base() == Library.SET)) {
      return sized(type, bound, tag.text());
    } else if (isContainer(type)) {
      return withContent(type, limited(contentOf(type), tag));
    } else if (name.endsWith("Items")) {
      throw new IllegalArgumentException("it is no array");
    } else if (name.endsWith("imum")) {
      return type.with(bounded(type, bound, name.startsWith("exclusive"), number(tag.text())));
    } else if (type.base() != Library.STRING) {
      throw new IllegalArgumentException("it is no String in Java");
    }
    return switch (name) {
      case "format" -> type.with(constraint("Email", List.of()));
      case "pattern" ->
          type.with(constraint("Pattern", List.of(Map.entry("regexp", whole(tag.text())))));
      default -> sized(type, bound, tag.text());
    };
  }

  /** Both bounds go into one {@code @Size}. */
  private static JavaType sized(JavaType type, String bound, String text) {
    BigDecimal size = number(text);
    if (!size.toString().matches("\\d{1,9}")) {
      throw new IllegalArgumentException("'" + text + "' is no length");
    }
    Map<String, Object> bounds = new TreeMap<>(Comparator.reverseOrder());
    List<JavaType.Mark> others = new ArrayList<>();
    for (JavaType.Mark mark : type.marks()) {
      if (mark instanceof Constraint it && it.annotation().simpleName().equals("Size")) {
        it.elements().forEach(element -> bounds.put(element.getKey(), element.getValue()));
      } else {
        others.add(mark);
      }
    }
    bounds.put(bound, size.intValue());
    return new JavaType(type.base(), type.arguments(), others)
        .with(constraint("Size", List.copyOf(bounds.entrySet())));
  }

  private static Constraint bounded(
      JavaType type, String bound, boolean exclusive, BigDecimal limit) {
    JavaType.Base base = type.content().unboxed().base();
    boolean isInteger = INTEGERS.contains(base);
    if (!isInteger
        && base != Library.DOUBLE
        && !(base instanceof JavaType.Foreign it && ForeignTypes.isNumber(it.name()))) {
      throw new IllegalArgumentException("it is no number in Java");
    }
    String side = bound.equals("min") ? "Min" : "Max";
    if (isInteger && !exclusive && limit.toString().matches("-?\\d{1,9}")) {
      return constraint(side, List.of(Map.entry("value", limit.intValue())));
    }
    Map.Entry<String, Object> value = Map.entry("value", limit.toString());
    return constraint(
        "Decimal" + side,
        exclusive ? List.of(value, Map.entry("inclusive", false)) : List.of(value));
  }

  /** Words may follow the number. */
  private static BigDecimal number(String text) {
    try {
      return new BigDecimal(text.replaceFirst("\\s.*", ""));
    } catch (NumberFormatException other) {
      throw new IllegalArgumentException("'" + text + "' is no number", other);
    }
  }

  /** JSON Schema searches for a pattern, and Jakarta Validation matches the whole text. */
  private static String whole(String written) {
    String pattern =
        written.matches("/.+/|\".+\"") ? written.substring(1, written.length() - 1) : written;
    if (pattern.isEmpty() || written.matches("/.+/[a-z]+")) {
      throw new IllegalArgumentException("it takes a regular expression without flags");
    }
    boolean anchored = pattern.matches("\\^.*(?<!\\\\)\\$") && !hasOuterAlternatives(pattern);
    String whole = anchored ? pattern : "(?s:.*)(?:" + pattern + ")(?s:.*)";
    try {
      Pattern.compile(pattern);
      return Pattern.compile(whole).pattern();
    } catch (PatternSyntaxException invalid) {
      throw new IllegalArgumentException(
          "Java does not take this regular expression (" + invalid.getDescription() + ")", invalid);
    }
  }

  private static boolean hasOuterAlternatives(String pattern) {
    String plain = pattern.replaceAll("\\\\.", "").replaceAll("\\[[^]]*]", "");
    int depth = 0;
    for (int i = 0; i < plain.length(); i++) {
      depth += plain.charAt(i) == '(' ? 1 : plain.charAt(i) == ')' ? -1 : 0;
      if (depth == 0 && plain.charAt(i) == '|') {
        return true;
      }
    }
    return false;
  }

  private static Constraint constraint(String name, List<Map.Entry<String, Object>> elements) {
    return new Constraint(new JavaName("jakarta.validation.constraints", List.of(name)), elements);
  }

  private static boolean isContainer(JavaType type) {
    return type.state().wraps()
        || type.base() == Library.LIST
        || type.base() == Library.SET
        || type.base() == Library.MAP;
  }

  private static JavaType contentOf(JavaType container) {
    return container.arguments().get(container.arguments().size() - 1);
  }

  private static JavaType withContent(JavaType container, JavaType content) {
    List<JavaType> arguments = new ArrayList<>(container.arguments());
    arguments.set(arguments.size() - 1, content);
    return new JavaType(container.base(), arguments, container.marks());
  }
}
