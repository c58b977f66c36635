package dev.ts2java.translator.generate.context;

import dev.ts2java.frontend.ir.Definition;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.runtime.js.Json;
import dev.ts2java.translator.plan.CodePlan;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Signature;
import dev.ts2java.translator.plan.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes a Java type as the TypeScript type that it stands for, for a message. A class that the
 * user has chosen keeps its name.
 */
final class TypeScriptNames {
  /** How many levels of anonymous types are written out, and how many parts of each. */
  private static final int DEPTH = 2;

  private static final int PARTS = 4;

  private final Model model;
  private final CodePlan plan;
  private final Shapes shapes;

  TypeScriptNames(Model model, CodePlan plan, Shapes shapes) {
    this.model = model;
    this.plan = plan;
    this.shapes = shapes;
  }

  String of(JavaType type) {
    return of(type, DEPTH);
  }

  private String of(JavaType type, int depth) {
    JavaType content = type.content().unboxed();
    NullState state = type.state();
    if (content.base() == Library.OBJECT) {
      return state == NullState.PLAIN ? "{}" : "unknown";
    }
    List<String> parts =
        new ArrayList<>(
            content.base() == Library.VOID && state != NullState.PLAIN
                ? List.of()
                : List.of(
                    state == NullState.PLAIN ? valueOf(content, depth) : enclosed(content, depth)));
    parts.addAll(state.admitsNull() ? List.of("null") : List.of());
    parts.addAll(state.admitsUndefined() ? List.of("undefined") : List.of());
    return String.join(" | ", parts);
  }

  private String enclosed(JavaType type, int depth) {
    String text = of(type, depth);
    return text.startsWith("(") && !text.endsWith("]") ? "(" + text + ")" : text;
  }

  private String valueOf(JavaType type, int depth) {
    JavaType.Base base = type.base();
    String arguments =
        type.arguments().isEmpty()
            ? ""
            : type.arguments().stream()
                .map(it -> of(it, depth))
                .collect(Collectors.joining(", ", "<", ">"));
    Signature signature = shapes.signatureOf(type);
    if (base instanceof JavaType.Own it
        && it.id() >= 0
        && it.id() < model.definitions().size()
        && model.definitions().get(it.id()).place() instanceof Definition.Declared place) {
      return place.name() + arguments;
    } else if (base instanceof JavaType.Variable it) {
      return it.name();
    } else if (signature != null) {
      JavaType result = signature.result();
      return depth == 0
          ? "Function"
          : "("
              + joined(signature.parameters().stream().map(it -> of(it, depth - 1)), ", ")
              + ") => "
              + (result == null ? "void" : of(result, depth - 1));
    } else if (base instanceof JavaType.Own) {
      return depth == 0 ? "…" : anonymous(type, depth - 1);
    } else if (base == Library.LIST) {
      String item = enclosed(type.arguments().get(0), depth);
      return (item.contains(" | ") && !item.endsWith("}") ? "(" + item + ")" : item) + "[]";
    } else if (base == Library.ENTRY) {
      return "[" + arguments.substring(1, arguments.length() - 1) + "]";
    }
    return base instanceof Library it
        ? nameOf(it) + arguments
        : ((JavaType.Foreign) base).name().simpleName();
  }

  private String anonymous(JavaType type, int depth) {
    Form form = plan.formOf(type);
    if (form instanceof Form.Data it) {
      String members =
          joined(
              Stream.concat(
                  it.declared().stream().map(each -> property(each, type, depth)),
                  it.methods().stream().map(each -> each.key() + "()")),
              "; ");
      return members.isEmpty() ? "{}" : "{ " + members + " }";
    } else if (form instanceof Form.Tuple it) {
      return "["
          + joined(
              it.items().stream()
                  .map(
                      each ->
                          (each.role() == Form.Role.REST ? "..." : "")
                              + of(each.type().substitute(plan.bindings(type)), depth)),
              ", ")
          + "]";
    } else if (form instanceof Form.Enumeration it) {
      return joined(it.members().stream().map(each -> Json.stringify(each.value())), " | ");
    } else if (form instanceof Form.Wrapper it) {
      return of(it.valueType().substitute(plan.bindings(type)), depth);
    }
    return joined(shapes.membersOf(type).stream().map(it -> enclosed(it.content(), depth)), " | ");
  }

  private String property(Form.Accessor accessor, JavaType owner, int depth) {
    Form.Constant constant = accessor.constant();
    JavaType type = accessor.type().substitute(plan.bindings(owner));
    return accessor.role() == Form.Role.OTHERS
        ? "[key: string]: " + of(type.arguments().get(1), depth)
        : accessor.key()
            + ": "
            + (constant != null ? Json.stringify(constant.value()) : of(type, depth));
  }

  private static String joined(Stream<String> parts, String separator) {
    List<String> all = parts.limit(PARTS + 1L).toList();
    return String.join(separator, all.subList(0, Math.min(PARTS, all.size())))
        + (all.size() > PARTS ? separator + "…" : "");
  }

  private static String nameOf(Library type) {
    return switch (type) {
      case BOOLEAN, STRING, SYMBOL, VOID -> type.name().toLowerCase(Locale.ROOT);
      case INT, LONG, DOUBLE -> "number";
      case BIG_INTEGER -> "bigint";
      case THROWN -> "never";
      case BYTES -> "Uint8Array";
      case INSTANT, MUTABLE_DATE -> "Date";
      case FUTURE -> "Promise";
      case ITERATION -> "IteratorResult";
      case REG_EXP_MATCH -> "RegExpMatchArray";
      case NUMBER_FORMAT -> "Intl.NumberFormat";
      case DATE_FORMAT -> "Intl.DateTimeFormat";
      case COLLATOR -> "Intl.Collator";
      case URL, MUTABLE_URL -> "URL";
      case SEARCH_PARAMS -> "URLSearchParams";
      default -> Words.upperCamel(type.name().replace("SHARED_", ""));
    };
  }
}
