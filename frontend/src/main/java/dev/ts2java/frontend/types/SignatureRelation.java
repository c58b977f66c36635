package dev.ts2java.frontend.types;

import dev.ts2java.frontend.types.Type.Element;
import dev.ts2java.frontend.types.Type.Intrinsic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides whether a function may stand in for another. */
final class SignatureRelation {
  private final Types types;

  SignatureRelation(Types types) {
    this.types = types;
  }

  /** Each wanted overload must be met. The parameters of methods may fit either way round. */
  boolean holds(List<CallSignature> given, List<CallSignature> wanted, boolean bivariant) {
    return wanted.stream()
        .allMatch(target -> given.stream().anyMatch(source -> holds(source, target, bivariant)));
  }

  private boolean holds(CallSignature source, CallSignature target, boolean bivariant) {
    if (source.isAbstract() && !target.isAbstract()) {
      return false;
    }
    Signatures.Callable wanted = types.signatures.open(target);
    Signatures.Callable given = types.signatures.alignedWith(source, target);
    if (!parameters(
        types.resolve(given.parameters()), types.resolve(wanted.parameters()), bivariant)) {
      return false;
    } else if (wanted.guarded() != null) {
      return given.guarded() != null && types.isAssignable(given.guarded(), wanted.guarded());
    }
    return types.resolve(wanted.result()) == Intrinsic.VOID
        || types.isAssignable(given.result(), wanted.result());
  }

  /** A function may ignore arguments, but may not need more, or narrower ones, than it gets. */
  private boolean parameters(Type given, Type wanted, boolean bivariant) {
    List<Element> taken = Tuples.elementsOf(given);
    List<Element> passed = Tuples.elementsOf(wanted);
    if (taken == null || passed == null) {
      return types.isAssignable(wanted, given);
    }
    if (Tuples.fixedLength(passed) == passed.size()
        && Tuples.minimumLength(taken) > passed.size()) {
      return false;
    }
    for (int i = 0; i < Math.max(taken.size(), passed.size()); i++) {
      Type parameter = at(taken, i);
      Type argument = at(passed, i);
      if (parameter != null && argument != null && !takes(parameter, argument, bivariant)) {

        return false;
      }
    }
    return true;
  }

  /** A callback is never bivariant, which is what makes {@code Promise<T>} covariant. */
  private boolean takes(Type parameter, Type argument, boolean bivariant) {
    if (!bivariant) {
      return types.isAssignable(argument, parameter);
    }
    return types.isAssignable(argument, parameter)
        || (!(isCallback(parameter) && isCallback(argument))
            && types.isAssignable(parameter, argument));
  }

  private boolean isCallback(Type type) {
    List<Type> members = types.members(type).stream().filter(it -> !Unions.isNothing(it)).toList();
    return members.size() == 1
        && members.get(0) instanceof Structured it
        && types.shapeOf(it).calls().size() == 1;
  }

  private @Nullable Type at(List<Element> elements, int position) {
    int index = Math.min(position, Tuples.fixedLength(elements));
    return index < elements.size() ? types.tuples.valueOf(elements.get(index)) : null;
  }
}
