package dev.ts2java.translator.diff;

import dev.ts2java.frontend.diagnostics.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gathers findings by path, and then says each change of a declaration once. */
final class Findings {
  private record Declaration(
      @Nullable Span before, @Nullable Span after, String name, Set<String> said) {}

  private final Map<List<Object>, Finding> byPath = new LinkedHashMap<>();

  /** Two files may each have a type of one name, so the pair of types is part of the key. */
  Finding at(Object root, Finding.Site site) {
    return byPath.computeIfAbsent(List.of(root, site.path()), key -> new Finding(site));
  }

  /**
   * By path. An inherited property is left with the type that declares it, and a change to one of
   * the {@code generics} with that type.
   */
  List<Finding> merged(Predicate<Finding.Site> isAtHome, Set<String> generics) {
    Map<Declaration, List<Finding>> kept = new LinkedHashMap<>();
    Set<Finding> atHome =
        byPath.values().stream().filter(it -> isAtHome.test(it.site)).collect(Collectors.toSet());
    Comparator<Finding> homeFirst =
        Comparator.<Finding, Boolean>comparing(it -> !atHome.contains(it))
            .thenComparing(it -> it.site.path().chars().filter(c -> c == '.').count())
            .thenComparing(it -> it.site.path());
    for (Finding finding : byPath.values().stream().sorted(homeFirst).toList()) {
      Finding.Site site = finding.site;
      String name = site.path().substring(site.path().lastIndexOf('.') + 1);
      Set<String> said = finding.wire.isEmpty() ? finding.java : finding.wire;
      List<Finding> same =
          kept.computeIfAbsent(
              new Declaration(site.before(), site.after(), name, Set.copyOf(said)),
              key -> new ArrayList<>());
      same.stream()
          .filter(it -> it.covers(finding))
          .findFirst()
          .ifPresentOrElse(
              it -> it.absorb(finding, generics.contains(it.site.type())), () -> same.add(finding));
    }
    return kept.values().stream()
        .flatMap(List::stream)
        .sorted(Comparator.comparing(it -> it.site.path()))
        .toList();
  }
}
