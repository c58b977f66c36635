package dev.ts2java.frontend.schema.expand;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.lower.Executable;
import dev.ts2java.frontend.lower.ModuleGraph;
import dev.ts2java.frontend.lower.Roots;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.schema.Schema;
import dev.ts2java.frontend.schema.Value;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Linkage;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.Rewriter;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the statements that the output needs, from the inputs on, and has each rewritten. */
final class Needs {
  private final Expansion expansion;
  private final Units units;
  private final Dormancy dormancy;
  private final ModuleGraph loading;
  private final IdentityHashMap<Statement, Statement> rewritten = new IdentityHashMap<>();
  private final Deque<Statement> pending = new ArrayDeque<>();

  /** The statements of the files that are loaded, in their order. */
  private final List<Statement> loaded = new ArrayList<>();

  private final Set<Statement> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<@Nullable Symbol> queried = new HashSet<>();
  private int surveyed;

  Needs(Expansion expansion, ModuleGraph loading) {
    this.expansion = expansion;
    this.units = expansion.units;
    this.dormancy = new Dormancy(expansion);
    this.loading = loading;
  }

  /** The types and the schemas that the inputs offer, and the code of the files that they load. */
  void start(Program program, List<String> chosen) {
    surveyLoaded();
    Roots roots =
        chosen.isEmpty()
            ? Roots.of(program, expansion.names)
            : Roots.everywhere(program, expansion.names);
    Predicate<String> isRoot =
        name -> chosen.isEmpty() || chosen.stream().anyMatch(it -> matches(it, name));
    roots.types().stream()
        .filter(it -> isRoot.test(it.name()))
        .forEach(it -> use(it, Meaning.TYPE));
    for (Symbol value : roots.values()) {
      for (Statement unit : units.declaring(value, Meaning.VALUE)) {
        if (!dormancy.isOptional(unit) && !expansion.typesOnly) {
          need(unit);
        }
        if (expansion.reads && (units.isExported(value, unit) || !chosen.isEmpty())) {
          offer(value, isRoot);
        }
      }
    }
  }

  private static boolean matches(String root, String name) {
    return name.matches(Pattern.quote(root.replaceFirst(".*\\.", "")).replace("*", "\\E.*\\Q"));
  }

  /** An exported schema gets its class, also where it is one of several in an object. */
  private void offer(Symbol symbol, Predicate<String> isRoot) {
    Value value =
        expansion.evaluator.uses().dialectOf(symbol) == null
            ? null
            : expansion.evaluator.valueOf(symbol);
    Stream<Value> all =
        value instanceof Value.Entries it
            ? it.entries().values().stream()
                .filter(each -> !each.deferred())
                .map(each -> each.value().get())
            : Stream.ofNullable(value);
    all.forEach(
        it -> {
          if (it instanceof Schema.Named named
              && isRoot.test(expansion.schemaNames.typeNameOf(named.constant()))) {
            expansion.constants.offer(named.constant());
          }
        });
  }

  /** Where the inputs export and use no schema, all that they declare is what was asked for. */
  void offerAll(Program program) {
    Roots.of(program, expansion.names).values().forEach(it -> offer(it, name -> true));
  }

  /** A file that has a callback or a schema is loaded, even if only a type has led to it. */
  void load(SourceFile file) {
    loading.load(file);
    surveyLoaded();
  }

  private void surveyLoaded() {
    List<SyntaxTree> files = loading.loaded();
    List<Statement> statements =
        files.subList(surveyed, files.size()).stream()
            .flatMap(it -> units.of(it.file()).stream())
            .toList();
    surveyed = files.size();
    loaded.addAll(statements);
    dormancy.survey(statements);
    if (!expansion.typesOnly) {
      statements.stream().filter(this::runsAnyway).forEach(this::need);
    }
  }

  /** Of an installed package, that is only what may act while it is loaded. */
  private boolean runsAnyway(Statement unit) {
    if (expansion.classes.isRead(unit)) {
      return !expansion.isPackage(unit.span().file());
    } else if (!Executable.in(unit) || dormancy.isOptional(unit)) {
      return false;
    }
    return !expansion.isPackage(unit.span().file())
        || Executable.acts(unit)
        || Nodes.contains(
            unit,
            it -> it instanceof Expression.Call || it instanceof Expression.New,
            it -> Routine.of(it) == null && !(it instanceof Member.Property));
  }

  /** A class's code is left out where only types are wanted, unless a schema's code names it. */
  void use(Symbol symbol, Meaning meaning) {
    units
        .declaring(symbol, meaning)
        .forEach(
            it -> {
              if (meaning == Meaning.VALUE) {
                load(it.span().file());
              }
              expansion.classes.reach(it);
              if (meaning == Meaning.TYPE
                  && expansion.reads
                  && it instanceof Declaration.ClassDeclaration
                  && expansion.classes.serves(it)) {
                return;
              }
              if (meaning == Meaning.VALUE
                  || !expansion.typesOnly
                  || !Executable.in(it)
                  || expansion.classes.isRead(it)) {
                need(it);
              }
            });
  }

  private void need(Statement unit) {
    if (rewritten.putIfAbsent(unit, unit) == null) {
      pending.add(unit);
    }
  }

  /** Rewrites the next statement; false where none waits. */
  boolean advance() {
    Statement unit = pending.poll();
    if (unit != null) {
      rewritten.put(
          unit,
          expansion.classes.isRead(unit)
              ? expansion.classes.rewrite(unit)
              : new CodeRewriter(expansion).statement(unit));
    }
    return unit != null;
  }

  /** What takes the place of a statement. */
  List<Statement> replacementOf(Statement unit) {
    Statement needed = rewritten.get(unit);
    if (needed != null && distinct.contains(unit)) {
      return List.of((Statement) asDistinct(needed));
    } else if (needed != null || !Executable.in(unit)) {
      return List.of(Objects.requireNonNullElse(needed, unit));
    }
    return expansion.typesOnly || dormancy.isOptional(unit) ? dormant(unit) : List.of(unit);
  }

  /** Takes note of a type of the author's that a schema parses to, and so gives its rules. */
  void giveRules(Symbol type) {
    distinct.addAll(units.declaring(type, Meaning.TYPE));
  }

  private static Node asDistinct(Node node) {
    if (node instanceof Member) {
      return Rewriter.marked(node, Modifiers.Keyword.DISTINCT);
    } else if (node instanceof Declaration.TypeAlias it
        && !(it.type() instanceof TypeNode.Members)) {
      return Rewriter.marked(node, Modifiers.Keyword.DISTINCT);
    }
    return node instanceof Declaration.Interface
            || node instanceof Declaration.TypeAlias
            || node instanceof TypeNode.Members
        ? Rewriter.withParts(node, Needs::asDistinct)
        : node;
  }

  /** It keeps its types, for whatever asks for them with {@code typeof}. */
  private static List<Statement> dormant(Statement unit) {
    if (unit instanceof Declaration) {
      return List.of((Statement) Rewriter.marked(unit, Modifiers.Keyword.DORMANT));
    } else if (!(unit instanceof Linkage.ExportValue)) {
      return List.of();
    }
    Linkage.ExportValue export = (Linkage.ExportValue) unit;
    Span span = unit.span();
    return List.of(
        Syntax.constant(
            Modifiers.NONE.with(Modifiers.Keyword.DORMANT),
            new Binding.Identifier(span, "default"),
            null,
            export.value()),
        new Linkage.ExportValue(span, export.assignment(), Syntax.name(span, "default")));
  }

  /** Takes note of a value that a needed type is inferred from. */
  void noteQueried(@Nullable Symbol value) {
    queried.add(value);
  }

  /**
   * The constants that are left out although they may hold rules; of a package, those that give
   * types.
   */
  List<Symbol> skippedValues() {
    return skipped(dormancy::isForeign);
  }

  /** The exported functions that build schemas, which Java callers do not get. */
  List<Symbol> skippedBuilders() {
    return skipped(
        unit ->
            dormancy.isBuilder(unit)
                && units.valuesOf(unit).stream().anyMatch(it -> units.isExported(it, unit)));
  }

  private List<Symbol> skipped(Predicate<Statement> kind) {
    return loaded.stream()
        .filter(it -> !rewritten.containsKey(it) && kind.test(it))
        .flatMap(
            it ->
                units.valuesOf(it).stream()
                    .filter(
                        value -> !expansion.isPackage(it.span().file()) || queried.contains(value)))
        .toList();
  }
}
