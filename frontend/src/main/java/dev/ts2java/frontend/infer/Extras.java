package dev.ts2java.frontend.infer;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.types.Admissions;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Sugar;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells a type of one run of the checker so that the next can make it at a place. */
final class Extras {
  /** Ends the growth of a variable that is put into an array of itself. */
  private static final int DEPTH = 3;

  private final Types types;
  private final Node place;

  Extras(Types types, Node place) {
    this.types = types;
    this.place = place;
  }

  /** Null where a part of the type has no name. */
  @Nullable Set<Admissions.Extra> of(Type type) {
    return of(type, DEPTH);
  }

  private @Nullable Set<Admissions.Extra> of(Type type, int depth) {
    if (type instanceof Sugar.Placed it) {
      return of(it.type(), depth);
    } else if (depth < 0) {
      return null;
    } else if (type instanceof Sugar.Alias it) {
      return named(it.symbol(), it.arguments(), depth);
    }
    Collection<Type> parts = types.unions.partsOf(type);
    if (parts == null) {
      return single(types.resolve(type), depth);
    }
    Set<Admissions.Extra> all = new LinkedHashSet<>();
    for (Type part : type instanceof Sugar.Renulled ? types.members(type) : parts) {
      Set<Admissions.Extra> extras = of(part, depth);
      if (extras == null) {
        return null;
      }
      all.addAll(extras);
    }
    return all;
  }

  private @Nullable Set<Admissions.Extra> single(Type resolved, int depth) {
    if (resolved instanceof Type.Array it) {
      Set<Admissions.Extra> element = of(it.element(), depth - 1);
      return element == null ? null : Set.of(new Admissions.ListOf(element));
    } else if (resolved instanceof Structured.Instance it) {
      return named(it.symbol(), it.arguments(), depth);
    }
    boolean plain =
        (resolved instanceof Type.Intrinsic && resolved != Type.Intrinsic.ANY)
            || resolved instanceof Type.Literal
            || resolved instanceof Type.EnumLiteral
            || (resolved instanceof Type.Variable it
                && it.context().isEmpty()
                && types.environments.at(place).bindings().containsValue(it));
    if (plain) {
      return Set.of(new Admissions.Plain(resolved));
    }
    Sugar.Alias alias = types.references.aliasOf(resolved);
    return alias == null ? null : named(alias.symbol(), alias.arguments(), depth);
  }

  private @Nullable Set<Admissions.Extra> named(Symbol symbol, List<Type> arguments, int depth) {
    List<Set<Admissions.Extra>> all = new ArrayList<>();
    for (Type argument : arguments) {
      Set<Admissions.Extra> extras = of(argument, depth - 1);
      if (extras == null) {
        return null;
      }
      all.add(extras);
    }
    return Set.of(new Admissions.Named(symbol, all));
  }
}
