package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.lower.UseSite.Naming;
import dev.ts2java.frontend.types.References;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Sugar;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.List;

/** Names the instantiations of a generic type that is evaluated for each use. */
final class Specialisations {
  private final Types types;

  Specialisations(Types types) {
    this.types = types;
  }

  /**
   * {@code Partial<User>} is called PartialUser, where every argument has a name or is its default.
   */
  UseSite siteOf(Symbol symbol, List<Type> arguments, UseSite site) {
    if (site.naming().compareTo(Naming.INSTANCE) >= 0) {
      return site;
    }
    StringBuilder name = new StringBuilder(symbol.name());
    List<String> home = symbol.isBuiltIn() ? site.namespaces() : symbol.namespaces();
    for (int i = 0; i < arguments.size(); i++) {
      Type argument = arguments.get(i);
      Symbol named =
          argument instanceof Sugar.Alias it && it.arguments().isEmpty()
              ? it.symbol()
              : argument instanceof Structured.Instance it && it.arguments().isEmpty()
                  ? it.symbol()
                  : null;
      if (isDefault(symbol, arguments, i)) {
        continue;
      }
      if (named != null) {
        name.append(' ').append(named.name());
        home = symbol.isBuiltIn() && i == 0 ? named.namespaces() : home;
      } else if (argument instanceof Type.EnumLiteral member) {
        name.append(' ').append(member.name());
      } else {
        return site;
      }
    }
    boolean atDefaults = name.length() == symbol.name().length() && !symbol.isBuiltIn();
    return atDefaults
        ? UseSite.declaring(symbol, site.numbers(), List.of())
        : site.instance(name.toString(), home);
  }

  private boolean isDefault(Symbol symbol, List<Type> arguments, int position) {
    return References.parametersOf(symbol).get(position).defaultType() != null
        && types.isIdentical(
            arguments.get(position),
            types.references.withDefaults(symbol, arguments.subList(0, position)).get(position));
  }
}
