package dev.ts2java.frontend.check;

import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Callable;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Prepares the call of a union, for which tsc makes one signature out of those of its members. */
final class UnionCalls {
  private final Checker checker;
  private final Types types;
  private final CallSite site;

  UnionCalls(Checker checker, CallSite site) {
    this.checker = checker;
    this.types = checker.types;
    this.site = site;
  }

  /** What each member is passed: a member ignores the arguments that only others take. */
  List<CallSite> sitesFor(List<List<CallSignature>> members) {
    if (members.stream().anyMatch(it -> it.size() > 1)) {
      return Collections.nCopies(members.size(), site);
    }
    List<Callable> callables =
        members.stream().map(it -> types.signatures.erased(it.get(0))).toList();
    for (int i = 0; i < site.arguments().size(); i++) {
      expectCallback(i, callables);
    }
    int most = callables.stream().mapToInt(UnionCalls::capacityOf).max().orElseThrow();
    return callables.stream()
        .map(it -> capacityOf(it) < most ? site.limitedTo(capacityOf(it)) : site)
        .toList();
  }

  private static int capacityOf(Callable callable) {
    return callable.hasRest() ? Integer.MAX_VALUE : callable.fixed().size();
  }

  /** A callback's parameters take what any of the members passes. */
  private void expectCallback(int position, List<Callable> callables) {
    Routine routine = Routine.inside(site.arguments().get(position).node());
    if (routine == null) {
      return;
    }
    List<Callable> expected =
        callables.stream()
            .flatMap(
                it ->
                    Stream.ofNullable(
                        checker.contexts.signatureFor(routine, Context.of(it.at(position)))))
            .map(types.signatures::erased)
            .toList();
    for (int i = 0; i < routine.parameters().size(); i++) {
      Signature.Parameter parameter = routine.parameters().get(i);
      int index = i;
      List<Type> passed = expected.stream().flatMap(it -> Stream.ofNullable(it.at(index))).toList();
      if (!parameter.rest() && !passed.isEmpty() && passed.stream().noneMatch(checker::isAny)) {
        checker.functions.settle(parameter, types.unions.of(passed));
      }
    }
  }
}
