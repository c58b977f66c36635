package dev.ts2java.translator.plan;

import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Definition;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Mentions;
import dev.ts2java.frontend.ir.ModuleCode;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a name that says what an anonymous type holds, where its place only gives one such as
 * {@code ValueItem} or {@code Options2}. A type that Java callers can meet keeps the name of its
 * place, since they may have written that.
 */
final class RoleNames {
  private static final Pattern VAGUE =
      Pattern.compile(
          "(?:Main|Value|Item|Result|Entry|Acc)+|.*(?:\\d|Value|\\p{Ll}\\p{Lu})|\\p{Lu}");

  private static final int PARTS = 3;
  private static final int LONGEST = 44;

  private final Layout layout;
  private final Set<Integer> met = new HashSet<>();
  private final Deque<Integer> pending = new ArrayDeque<>();

  RoleNames(Layout layout) {
    this.layout = layout;
    Set<Integer> hidden = new HashSet<>();
    Map<Integer, ClassCode> classes = new HashMap<>();
    for (ModuleCode module : layout.modules()) {
      module.functions().stream().filter(it -> it.is(Function.Trait.PUBLIC)).forEach(this::meet);
      module.variables().stream()
          .map(Stmt.Declare::variable)
          .filter(it -> it.is(Variable.Trait.EXPORTED))
          .forEach(it -> meet(it.type()));
      module.schemas().forEach(it -> meet(it.type()));
      for (ClassCode it : module.classes()) {
        classes.put(it.definition(), it);
        if (module.file().file().isLibrary() && !it.constructor().is(Function.Trait.EXPORTED)) {
          hidden.add(it.definition());
        }
      }
    }
    layout.classes().stream()
        .filter(it -> it.place() instanceof Definition.Declared && !hidden.contains(it.id()))
        .forEach(it -> pending.add(it.id()));
    while (!pending.isEmpty()) {
      int id = pending.remove();
      if (met.add(id)) {
        pending.add(layout.classOf(id));
        Mentions.in(layout.get(id).body()).forEach(this::meet);
        Stream.ofNullable(classes.get(id)).forEach(this::meet);
      }
    }
  }

  private void meet(ClassCode code) {
    meet(code.constructor());
    code.methods().stream().filter(it -> !it.is(Function.Trait.PRIVATE)).forEach(this::meet);
    code.fields().stream()
        .filter(it -> !it.traits().contains(Function.Trait.PRIVATE))
        .forEach(it -> meet(it.type()));
  }

  private void meet(Function function) {
    function.parameters().forEach(it -> meet(it.variable().type()));
    meet(function.result());
  }

  private void meet(@Nullable TypeUse use) {
    if (use != null) {
      Mentions.in(use)
          .forEach(
              it -> {
                if (it.type() instanceof DataType.Defined named) {
                  pending.add(named.definition());
                }
              });
    }
  }

  static boolean isVague(String name) {
    return VAGUE.matcher(name).matches();
  }

  /** Null where the definition keeps its name. */
  @Nullable String of(Definition definition) {
    Body body = definition.body();
    if (met.contains(definition.id())) {
      return null;
    } else if (body instanceof Body.UnionBody it) {
      return joined(it.members().stream().map(this::wordFor).toList(), "Or");
    } else if (body instanceof Body.TupleBody it) {
      List<String> words =
          it.items().stream()
              .map(each -> each.name() != null ? each.name() : wordFor(each.type().type()))
              .toList();
      return words.size() > 1 && words.size() <= PARTS && Set.copyOf(words).size() == 1
          ? joined(words.subList(0, 1), "", words.size() == 2 ? "Pair" : "Triple")
          : joined(words, "And");
    }
    return body instanceof Body.ObjectBody it && it.fields().size() > 1
        ? joined(it.fields().stream().map(Body.Field::name).toList(), "And")
        : null;
  }

  private static @Nullable String joined(List<String> words, String between) {
    return joined(words, between, "");
  }

  private static @Nullable String joined(List<String> words, String between, String end) {
    if (words.isEmpty() || words.size() > PARTS || words.contains("")) {
      return null;
    }
    List<String> parts = new ArrayList<>(words.stream().map(Words::upperCamel).toList());
    if (parts.size() == PARTS && between.equals("And")) {
      parts.set(0, parts.get(0) + parts.remove(1));
    }
    String name = String.join(between, parts) + end;
    return name.length() > LONGEST ? null : name;
  }

  /** Empty for a type that has no word of its own. */
  private String wordFor(DataType type) {
    if (type instanceof DataType.Defined it) {
      Definition.Place place = layout.get(it.definition()).place();
      return place instanceof Definition.Declared ? place.name() : "";
    } else if (type instanceof DataType.ListOf it) {
      return wordFor(it.element().type()) + "List";
    } else if (type instanceof DataType.Literal it) {
      return wordFor(it.scalar());
    } else if (type instanceof DataType.Variable it) {
      return it.name();
    }
    return type instanceof DataType.Scalar it && it.compareTo(DataType.Scalar.BYTES) <= 0
        ? Words.upperCamel(it.name())
        : "";
  }
}
