package dev.ts2java.frontend.types;

import dev.ts2java.frontend.types.Type.Intrinsic;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds template-literal types, and matches strings against them. */
public final class Templates {
  private final Types types;

  Templates(Types types) {
    this.types = types;
  }

  /** The union over every choice of a member for each hole. */
  public Type of(List<String> texts, List<Type> holes) {
    List<Type.Template> built = List.of(new Type.Template(List.of(texts.get(0)), List.of()));
    for (int i = 0; i < holes.size(); i++) {
      List<Type> members = types.members(holes.get(i));
      LimitReached.checkUnionSize((long) built.size() * members.size());
      List<Type.Template> longer = new ArrayList<>();
      for (Type.Template start : built) {
        for (Type member : members) {
          longer.add(join(start, asTemplate(member), texts.get(i + 1)));
        }
      }
      built = longer;
    }
    return types.unions.of(built.stream().map(Templates::simplest).toList());
  }

  private static Type.Template asTemplate(Type member) {
    Object value =
        member == Intrinsic.NULL
            ? "null"
            : member == Intrinsic.UNDEFINED ? "undefined" : Primitives.valueOf(member);
    if (value != null) {
      return new Type.Template(List.of(Primitives.text(value)), List.of());
    }
    return member instanceof Type.Template it
        ? it
        : new Type.Template(List.of("", ""), List.of(member));
  }

  private static Type.Template join(Type.Template start, Type.Template middle, String end) {
    List<String> texts = new ArrayList<>(start.texts());
    append(texts, middle.texts().get(0));
    texts.addAll(middle.texts().subList(1, middle.texts().size()));
    append(texts, end);
    List<Type> holes = new ArrayList<>(start.holes());
    holes.addAll(middle.holes());
    if (holes.size() > LimitReached.TUPLE_SIZE) {
      throw LimitReached.tooDeep();
    }
    return new Type.Template(texts, holes);
  }

  private static void append(List<String> texts, String more) {
    texts.set(texts.size() - 1, LimitReached.checkedText(texts.get(texts.size() - 1) + more));
  }

  private static Type simplest(Type.Template template) {
    if (template.holes().isEmpty()) {
      return new Type.Literal(template.texts().get(0));
    }
    boolean anyString =
        template.texts().stream().allMatch(String::isEmpty)
            && template.holes().stream().allMatch(hole -> hole == Intrinsic.STRING);
    return anyString ? Intrinsic.STRING : template;
  }

  /** {@code Uppercase} and its three siblings. */
  Type changeCase(String operator, Type operand) {
    return types.unions.map(
        operand,
        member -> {
          Type resolved = types.resolve(member);
          if (types.isGeneric(resolved)) {
            return cased(operator, member);
          } else if (Primitives.valueOf(resolved) instanceof String text) {
            return new Type.Literal(changeCase(operator, text));
          }
          boolean text =
              resolved == Intrinsic.STRING
                  || resolved == Intrinsic.ANY
                  || resolved instanceof Type.Template;
          return text ? changeCase(operator, asTemplate(resolved)) : member;
        });
  }

  private static Type changeCase(String operator, Type.Template pattern) {
    List<String> texts = new ArrayList<>(pattern.texts());
    List<Type> holes = new ArrayList<>(pattern.holes());
    if (operator.endsWith("case")) {
      texts.replaceAll(text -> changeCase(operator, text));
      holes.replaceAll(hole -> cased(operator, hole));
    } else if (texts.get(0).isEmpty()) {
      holes.set(0, cased(operator, holes.get(0)));
    } else {
      texts.set(0, changeCase(operator, texts.get(0)));
    }
    return new Type.Template(texts, holes);
  }

  private static Type cased(String operator, Type hole) {
    Type name = new Type.Literal(operator);
    return hole instanceof Type.Deferred it && it.operands().get(0).equals(name)
        ? hole
        : new Type.Deferred(Type.Operator.CHANGE_CASE, List.of(name, hole));
  }

  private static String changeCase(String operator, String text) {
    int end = operator.endsWith("case") ? text.length() : Math.min(1, text.length());
    String start = text.substring(0, end);
    boolean upper = operator.equals("Uppercase") || operator.equals("Capitalize");
    return (upper ? start.toUpperCase(Locale.ROOT) : start.toLowerCase(Locale.ROOT))
        + text.substring(end);
  }

  private static Type uncased(Type hole) {
    return hole instanceof Type.Deferred it && it.operator() == Type.Operator.CHANGE_CASE
        ? uncased(it.operands().get(1))
        : hole;
  }

  boolean matches(Type source, Type.Template target) {
    List<Type> pieces = split(source, target);
    return pieces != null
        && IntStream.range(0, pieces.size())
            .allMatch(i -> fits(pieces.get(i), types.resolve(target.holes().get(i))));
  }

  private boolean fits(Type piece, Type hole) {
    if (hole instanceof Structured.Intersection it) {
      return it.parts().stream()
          .allMatch(part -> Intersections.isEmptyLiteral(part) || fits(piece, part));
    } else if (hole == Intrinsic.STRING || hole == Intrinsic.ANY) {
      return true;
    } else if (hole instanceof Type.Deferred it && it.operator() == Type.Operator.CHANGE_CASE) {
      String operator = String.valueOf(Primitives.valueOf(it.operands().get(0)));
      return changeCase(operator, piece).equals(piece)
          && fits(piece, types.resolve(it.operands().get(1)));
    } else if (piece instanceof Type.Literal it && it.value() instanceof String text) {
      return hole == Intrinsic.NUMBER
          ? Primitives.number(text) != null
          : hole == Intrinsic.BIGINT
              && text.matches("-?(0|[1-9]\\d*|0[xX]\\p{XDigit}+|0[oO][0-7]+|0[bB][01]+)");
    }
    return piece instanceof Type.Template it
        && it.texts().equals(List.of("", ""))
        && types.isAssignable(uncased(it.holes().get(0)), hole);
  }

  /**
   * What each hole of the target takes of a string or a pattern, or null. As in tsc, a hole ends at
   * the first place where the next text occurs, and takes one character where there is no text.
   */
  @Nullable List<Type> split(Type source, Type.Template target) {
    if (!(Primitives.valueOf(source) instanceof String) && !(source instanceof Type.Template)) {
      return null;
    }
    // The holes of the source stand in its text as a noncharacter each.
    Type.Template whole = asTemplate(source);
    String text = String.join("\uFFFF", whole.texts());
    List<String> texts = target.texts();
    int position = texts.get(0).length();
    int limit = text.length() - texts.get(texts.size() - 1).length();
    if (position > limit
        || !text.startsWith(texts.get(0))
        || !text.endsWith(texts.get(texts.size() - 1))) {
      return null;
    }
    Iterator<Type> holes = whole.holes().iterator();
    List<Type> pieces = new ArrayList<>();
    for (int i = 1; i < texts.size(); i++) {
      String next = i == texts.size() - 1 ? "" : texts.get(i);
      int end =
          i == texts.size() - 1
              ? limit
              : next.isEmpty() ? position + 1 : text.indexOf(next, position);
      if (end < 0 || end + next.length() > limit) {
        return null;
      }
      String taken = text.substring(position, end);
      List<String> parts =
          whole.holes().isEmpty() ? List.of(taken) : List.of(taken.split("\uFFFF", -1));
      pieces.add(
          simplest(
              new Type.Template(
                  parts,
                  parts.stream()
                      .skip(1)
                      .map(part -> holes.hasNext() ? holes.next() : Intrinsic.STRING)
                      .toList())));
      position = end + next.length();
    }
    return pieces;
  }
}
