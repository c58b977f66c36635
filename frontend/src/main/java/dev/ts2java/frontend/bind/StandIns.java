package dev.ts2java.frontend.bind;

import dev.ts2java.frontend.syntax.tree.Declaration;
import java.util.Collections;

/** Decides when one of our stand-in declarations makes way for a real one of the same name. */
final class StandIns {
  private StandIns() {}

  static boolean isReplaced(Declaration standIn, Declaration added, Origin origin) {
    if (origin.isStandIn()
        || Collections.disjoint(Binder.meaningsOf(standIn), Binder.meaningsOf(added))) {
      return false;
    } else if (origin == Origin.INSTALLED) {
      return true;
    } else if (added instanceof Declaration.FunctionDeclaration) {
      // A library declares the whole function, and the user adds an overload.
      return added.span().file().isLibrary()
          || !(standIn instanceof Declaration.FunctionDeclaration);
    }
    return !(added instanceof Declaration.Namespace)
        && !(added instanceof Declaration.Interface && standIn instanceof Declaration.Interface);
  }
}
