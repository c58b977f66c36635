package dev.ts2java.translator.plan;

import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataType.Scalar;
import dev.ts2java.frontend.ir.Definition;
import dev.ts2java.frontend.ir.Mentions;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.ModuleCode;
import dev.ts2java.frontend.ir.TypeUse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides which definitions become classes, and where: in which package, inside which other class,
 * and as a member of which sealed interfaces.
 */
final class Layout {
  /** An anonymous union of at most this many named members is named after them, and shared. */
  private static final int SHARED_MEMBERS = 3;

  private static final int SHARED_NAME = 70;

  /** In the order in which they appear in such a name. */
  private static final List<Scalar> NAMED_SCALARS =
      List.of(
          Scalar.SYMBOL,
          Scalar.STRING,
          Scalar.NUMBER,
          Scalar.INTEGER,
          Scalar.INT32,
          Scalar.BOOLEAN,
          Scalar.BIGINT,
          Scalar.DATE,
          Scalar.MUTABLE_DATE,
          Scalar.BYTES,
          Scalar.INT16_ARRAY,
          Scalar.UINT16_ARRAY,
          Scalar.INT32_ARRAY,
          Scalar.UINT32_ARRAY,
          Scalar.FLOAT32_ARRAY,
          Scalar.FLOAT64_ARRAY,
          Scalar.SHARED_UINT8_ARRAY,
          Scalar.SHARED_INT16_ARRAY,
          Scalar.SHARED_UINT16_ARRAY,
          Scalar.SHARED_INT32_ARRAY,
          Scalar.SHARED_UINT32_ARRAY,
          Scalar.SHARED_FLOAT32_ARRAY,
          Scalar.SHARED_FLOAT64_ARRAY,
          Scalar.INT8_ARRAY,
          Scalar.UINT8_CLAMPED_ARRAY,
          Scalar.ARRAY_BUFFER,
          Scalar.ARRAY_BUFFER_VIEW,
          Scalar.DATA_VIEW,
          Scalar.REG_EXP,
          Scalar.REG_EXP_MATCH,
          Scalar.MUTABLE_URL,
          Scalar.SEARCH_PARAMS);

  private final List<Definition> definitions;

  private final Map<Integer, Integer> sharedAs = new HashMap<>();
  private final Map<Integer, String> sharedNames = new HashMap<>();
  private final Map<Integer, String> packages = new HashMap<>();
  private final Map<Integer, List<Integer>> unionsOf = new HashMap<>();
  private final Set<Integer> extended = new HashSet<>();
  private final Set<Integer> coded = new HashSet<>();
  private final Map<Integer, DataType> bases = new HashMap<>();
  private final List<ModuleCode> modules;

  final Needs needs;

  final ModelOptions options;
  final Renames renames;

  Layout(Model model, ModelOptions options, Renames renames, Needs needs) {
    this.options = options;
    this.renames = renames;
    this.needs = needs;
    this.modules = model.modules();
    for (ModuleCode module : modules) {
      for (ClassCode it : module.classes()) {
        coded.add(it.definition());
        if (it.base() != null) {
          bases.put(it.definition(), it.base());
        }
      }
    }
    this.definitions = model.definitions();

    shareUnions();
    for (Definition definition : classes()) {
      if (definition.body() instanceof Body.UnionBody) {
        membersOf(definition).stream()
            .filter(member -> isDirect(definition, member))
            .forEach(
                member ->
                    unionsOf
                        .computeIfAbsent(
                            ((DataType.Defined) member).definition(), id -> new ArrayList<>())
                        .add(definition.id()));
      } else if (definition.body() instanceof Body.ObjectBody object) {
        object.supertypes().stream()
            .filter(Body.Supertype::declared)
            .forEach(it -> extended.add(it.type().definition()));
      }
    }
  }

  /** The built-in or the error at the top of a class's bases; null for none. */
  @Nullable DataType rootBaseOf(int id) {
    DataType base = bases.get(id);
    return base instanceof DataType.Defined it ? rootBaseOf(it.definition()) : base;
  }

  Definition get(int id) {
    return definitions.get(id);
  }

  int size() {
    return definitions.size();
  }

  /** The definitions that have a class of their own. */
  List<Definition> classes() {
    return definitions.stream()
        .filter(it -> classOf(it.id()) == it.id() && !isInlined(it))
        .toList();
  }

  /** The definition whose class stands for this one. */
  int classOf(int id) {
    return sharedAs.getOrDefault(id, id);
  }

  /** The name of a shared union, such as {@code StringOrNumber}. */
  @Nullable String sharedName(int id) {
    return sharedNames.get(id);
  }

  /** The sealed interfaces that a class is a member of. */
  List<Integer> unionsOf(int id) {
    return unionsOf.getOrDefault(id, List.of());
  }

  boolean hasCode() {
    return !modules.isEmpty();
  }

  List<ModuleCode> modules() {
    return modules;
  }

  /** The package for what a file declares in some namespaces. */
  String packageOf(Path file, List<String> namespaces) {
    Path root = options.sourceRoot();
    Stream<String> folders = root == null ? Stream.of() : Folders.below(root, file).stream();
    return Stream.concat(
            Stream.of(options.packageName()),
            Stream.concat(folders, namespaces.stream()).map(Words::packageSegment))
        .collect(Collectors.joining("."));
  }

  Form.Kind kindOf(int id) {
    if (coded.contains(id)) {
      return Form.Kind.CLASS;
    }
    boolean service = get(id).body() instanceof Body.ObjectBody it && !it.methods().isEmpty();
    return service
        ? Form.Kind.SERVICE
        : extended.contains(id) || needs.interfaces().contains(id)
            ? Form.Kind.INTERFACE
            : Form.Kind.VALUE;
  }

  /** Whether it is an anonymous function type that {@code java.util.function} has a type for. */
  boolean isInlined(Definition definition) {
    return definition.body() instanceof Body.FunctionBody function
        && !(definition.place() instanceof Definition.Declared)
        && function.variables().isEmpty()
        && function.parameters().size() <= 2
        && function.parameters().stream().noneMatch(it -> it.optional() || it.rest())
        && Mentions.in(function)
            .noneMatch(
                it ->
                    it.type() instanceof DataType.Defined inner
                        && get(inner.definition()).body() instanceof Body.FunctionBody
                        && !(get(inner.definition()).place() instanceof Definition.Declared));
  }

  String packageOf(int id) {
    String known = packages.get(id);
    if (known == null) {
      Definition.Place place = get(id).place();
      List<String> namespaces =
          place instanceof Definition.Declared it
              ? it.namespaces()
              : place instanceof Definition.Derived it ? it.namespaces() : List.of();
      known =
          place instanceof Definition.Nested it
              ? packageOf(it.owner())
              : packageOf(get(id).span().file().path(), namespaces);
      packages.put(id, known);
    }
    return known;
  }

  List<DataType> membersOf(Definition union) {
    List<DataType> members =
        ((Body.UnionBody) union.body())
            .members().stream()
                .map(
                    it ->
                        it instanceof DataType.Defined defined
                            ? new DataType.Defined(
                                classOf(defined.definition()), defined.arguments())
                            : it)
                .distinct()
                .toList();
    return sharedNames.containsKey(union.id()) ? inFixedOrder(members) : members;
  }

  /** Whether a member implements its union itself. Any other gets a wrapper. */
  boolean isDirect(Definition union, DataType member) {
    return member instanceof DataType.Defined it
        && !(get(it.definition()).body() instanceof Body.FunctionBody)
        && packageOf(it.definition()).equals(packageOf(union.id()))
        && it.arguments()
            .equals(
                union.variables().stream()
                    .map(name -> TypeUse.of(new DataType.Variable(name)))
                    .toList());
  }

  /**
   * Whether an anonymous union must stand at the top level: Java calls it a cycle where two classes
   * each implement an interface that is nested in the other.
   */
  boolean hasOutsideMembers(Definition union) {
    return union.body() instanceof Body.UnionBody
        && membersOf(union).stream()
            .anyMatch(
                member ->
                    isDirect(union, member)
                        && !(get(((DataType.Defined) member).definition()).place()
                                instanceof Definition.Nested it
                            && it.owner() == union.id()));
  }

  private void shareUnions() {
    Map<List<Object>, Integer> first = new HashMap<>();
    for (Definition definition : definitions) {
      if (definition.body() instanceof Body.UnionBody union
          && !(definition.place() instanceof Definition.Declared)
          && union.members().size() <= SHARED_MEMBERS
          && union.members().stream().allMatch(it -> nameOf(it) != null)) {
        List<DataType> members = inFixedOrder(union.members());
        String name = members.stream().map(this::nameOf).collect(Collectors.joining("Or"));
        if (name.length() <= SHARED_NAME
            && definition.variables().isEmpty()
            && members.size() > 1) {
          int id =
              first.computeIfAbsent(
                  List.of(packageOf(definition.id()), members), key -> definition.id());
          sharedAs.put(definition.id(), id);
          sharedNames.put(id, name);
        }
      }
    }
  }

  /** Named types by name, then scalars, then lists: so the order of writing names nothing. */
  private List<DataType> inFixedOrder(List<DataType> members) {
    Comparator<DataType> byKind =
        Comparator.comparingInt(
            it ->
                it instanceof DataType.Defined
                    ? -1
                    : it instanceof Scalar scalar
                        ? NAMED_SCALARS.indexOf(scalar)
                        : Integer.MAX_VALUE);
    return members.stream().sorted(byKind.thenComparing(it -> String.valueOf(nameOf(it)))).toList();
  }

  /** A name that tells a type from all others, where it has one. */
  @Nullable String nameOf(DataType type) {
    if (type instanceof DataType.Defined it) {
      return it.arguments().isEmpty()
              && get(it.definition()).place() instanceof Definition.Declared place
          ? Spelling.declaredClass(place.name())
          : null;
    } else if (type instanceof DataType.ListOf it) {
      String item =
          it.minimum() == 0 && !it.element().nullable() && !it.element().optional()
              ? nameOf(it.element().type())
              : null;
      return item == null ? null : item + "List";
    }
    boolean named = type instanceof Scalar it && NAMED_SCALARS.contains(it);
    return named ? Words.upperCamel(type.toString().replaceFirst("MUTABLE_|SHARED_", "")) : null;
  }
}
