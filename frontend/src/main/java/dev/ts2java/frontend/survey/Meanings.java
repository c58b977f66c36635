package dev.ts2java.frontend.survey;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Survey.Certainty;
import dev.ts2java.frontend.ir.Survey.Kind;
import dev.ts2java.frontend.ir.Survey.Meaning;
import dev.ts2java.frontend.ir.Survey.State;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.Constraints;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Sugar;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Type.Intrinsic;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Unions;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads from a type which states it admits. */
final class Meanings {
  private static final Pattern ANY = Pattern.compile("\\bany\\b");

  /** Circular aliases have no end. */
  private static final int DEPTH = 20;

  private final Program.Strictness strictness;

  Meanings(Program.Strictness strictness) {
    this.strictness = strictness;
  }

  /** It is {@code marked} where it has a {@code ?} or a default. */
  Meaning of(Type declared, Types types, Kind kind, boolean marked) {
    boolean exact = kind == Kind.PROPERTY && strictness.exactOptionalPropertyTypes();
    Type type = marked && !exact ? types.unions.orUndefined(declared) : declared;
    List<Type> members = types.members(type);
    Set<State> admits = marked ? EnumSet.of(State.ABSENT) : EnumSet.noneOf(State.class);
    Certainty certainty = Certainty.KNOWN;
    for (Type it : members) {
      admits.add(
          it == Intrinsic.NULL ? State.NULL : Unions.isNothing(it) ? State.UNDEFINED : State.VALUE);
      if (it instanceof Structured.Unknown) {
        certainty = Certainty.UNDECIDED;
      } else if (it == Intrinsic.ANY || it == Intrinsic.UNKNOWN) {
        certainty = Certainty.ANYTHING;
      } else if (Constraints.isOpen(it)
          && certainty == Certainty.KNOWN
          && mayBeNothing(it, types)) {
        certainty = Certainty.VARIABLE;
      }
    }
    boolean erased = !strictness.strictNullChecks() && !members.isEmpty();
    Type shown =
        erased && admits.contains(State.VALUE)
            ? types.unions.filter(type, it -> !Unions.isNullish(it))
            : type;
    if (erased || certainty == Certainty.ANYTHING) {
      admits.addAll(List.of(State.NULL, State.UNDEFINED));
    }
    return new Meaning(types.text.of(types.reduce(shown)), admits, certainty);
  }

  private static boolean mayBeNothing(Type open, Types types) {
    return types.members(types.constraints.baseOf(open)).stream()
        .anyMatch(it -> it == Intrinsic.UNKNOWN || it == Intrinsic.ANY || Unions.isNothing(it));
  }

  /**
   * The checker takes a name that it cannot resolve for {@code any}, which then nobody has written.
   */
  static boolean isUnresolved(Type type, Span written, Types types) {
    return types.resolve(type) == Intrinsic.ANY
        && !saysAny(written)
        && !saysAny(type, types, DEPTH);
  }

  private static boolean saysAny(Span written) {
    return ANY.matcher(written.text()).find();
  }

  private static boolean saysAny(Type type, Types types, int depth) {
    if (depth == 0 || !(type instanceof Sugar sugar)) {
      return false;
    } else if (sugar instanceof Sugar.Choice it) {
      return it.parts().stream().anyMatch(part -> saysAny(part, types, depth - 1));
    }
    return (sugar instanceof Sugar.Alias it && saysAny(it.symbol().typeDeclaration().node().span()))
        || (sugar instanceof Sugar.Projection read && saysAny(read.property().origin().span()))
        || saysAny(types.unwrap(sugar), types, depth - 1);
  }

  /**
   * All that is known of a type that cannot be evaluated is what stands beside the unknown part.
   */
  Meaning undecided(@Nullable TypeNode written, Kind kind, boolean marked) {
    Set<State> admits = EnumSet.of(State.VALUE);
    if (marked) {
      admits.add(State.ABSENT);
    }
    if (marked && !(kind == Kind.PROPERTY && strictness.exactOptionalPropertyTypes())) {
      admits.add(State.UNDEFINED);
    }
    for (TypeNode it :
        written instanceof TypeNode.Union union ? union.members() : List.<TypeNode>of()) {
      if (it.span().text().matches("null|undefined")) {
        admits.add(it.span().text().equals("null") ? State.NULL : State.UNDEFINED);
      }
    }
    return new Meaning("?", admits, Certainty.UNDECIDED);
  }
}
