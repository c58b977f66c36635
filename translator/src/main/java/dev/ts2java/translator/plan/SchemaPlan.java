package dev.ts2java.translator.plan;

import dev.ts2java.frontend.ir.Argument;
import dev.ts2java.frontend.ir.ModuleCode;
import dev.ts2java.frontend.ir.Rule;
import dev.ts2java.frontend.ir.SchemaCode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The static field of each schema, and the classes that JSON is read as through one. */
public final class SchemaPlan {
  /** One schema, with the id of its module's class and its name there. */
  public record Field(int module, String name, SchemaCode code) {}

  private final Map<Integer, Field> byId = new HashMap<>();
  private final Map<Integer, Field> byClass = new HashMap<>();

  SchemaPlan(Map<Integer, ModuleCode> modules, Layout layout, ClassNames classes) {
    // A field would hide a class of its name where a rule refers to that class's members.
    List<String> homes =
        modules.values().stream()
            .filter(it -> !it.isEmpty())
            .map(it -> classes.ofModule(it.file()).simpleName())
            .toList();
    modules.forEach(
        (id, module) -> {
          NameTable names = NameTable.forMembers();
          homes.forEach(names::take);
          module
              .variables()
              .forEach(it -> names.takeNumbered(Spelling.inCode(it.variable().name())));
          // One that the author has named keeps its name.
          module.schemas().stream()
              .sorted(Comparator.comparing(it -> !it.exported()))
              .forEach(it -> add(new Field(id, nameOf(it, names), it), layout));
        });
  }

  private static String nameOf(SchemaCode schema, NameTable names) {
    String name = Spelling.constants(List.of(schema.name().replace('$', '_'))).get(0);
    return names.take(name) ? name : names.takeNumbered(name + "_SCHEMA");
  }

  private void add(Field field, Layout layout) {
    byId.put(field.code().id(), field);
    Integer owned = field.code().owned();
    if (owned != null) {
      byClass.putIfAbsent(layout.classOf(owned), field);
    }
  }

  public Field get(int schema) {
    return Objects.requireNonNull(byId.get(schema));
  }

  /** The schema that a class is read by, if any. */
  public @Nullable Field of(int type) {
    return byClass.get(type);
  }

  /** The keys of a class for which its schema has a default. */
  public Set<String> defaultsOf(int type) {
    Field field = of(type);
    return field == null ? Set.of() : field.code().defaults();
  }

  /** The keys of a class that its schema reads, and that are never written. */
  public List<String> unwrittenOf(int type) {
    List<String> keys = new ArrayList<>();
    Field field = of(type);
    if (field != null) {
      field
          .code()
          .rules()
          .forEach(
              part -> {
                if (part instanceof Argument.Then it
                    && it.rule() == Rule.UNWRITTEN
                    && it.arguments().get(0) instanceof Argument.Literal key) {
                  keys.add(0, String.valueOf(key.value()));
                }
              });
    }
    return keys;
  }

  /** The names that the schemas of a module take. */
  public List<String> namesIn(int module) {
    return byId.values().stream().filter(it -> it.module() == module).map(Field::name).toList();
  }
}
