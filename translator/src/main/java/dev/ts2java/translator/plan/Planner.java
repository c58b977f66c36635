package dev.ts2java.translator.plan;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Definition;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.ModuleCode;
import dev.ts2java.translator.analysis.TypeFacts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the plan. Each step reads only those before it. */
public final class Planner {
  /** A constructor has 255 parameter slots: one is {@code this}, and a double or long takes two. */
  private static final int SLOTS = 254;

  /** From this many values on, a builder reads better than a constructor. */
  private static final int MANY = 5;

  private static final List<String> ORDINALS =
      List.of(
          "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth",
          "tenth");

  private final Layout layout;
  private final SchemaPlan schemas;
  private final ClassNames names;
  private final JavaTypes types;
  private final Hierarchy hierarchy;
  private final Identities identities;
  private final Unions unions;
  private final Views views;
  private final Validation validation;
  private final Diagnostics remarks = new Diagnostics();
  private final Model model;

  /** With renames, the planner of the classes that there would be without them. */
  private final @Nullable Planner plain;

  private final @Nullable String undeclared;

  private Planner(Model model, ModelOptions options, Needs needs, boolean renaming) {
    this.model = model;
    plain =
        renaming && !options.renames().isEmpty() ? new Planner(model, options, needs, false) : null;
    layout =
        new Layout(
            model,
            options,
            plain == null
                ? Renames.NONE
                : new RenameFinder(plain.plan(), model, new Diagnostics()).find(),
            needs);

    names = new ClassNames(layout, layout.renames, Set.of());
    schemas = new SchemaPlan(modulesOf(model), layout, names);
    types = new JavaTypes(layout, new NullableVariables(model), options.nullableOptionals());
    hierarchy = new Hierarchy(layout, types);
    identities = new Identities(layout, types, hierarchy);
    unions = new Unions(layout, types, names, hierarchy);
    views = new Views(layout, types, names, hierarchy, unions);
    validation = new Validation(layout, remarks);
    undeclared =
        options.undeclared() == ModelOptions.Undeclared.KEEP
            ? hierarchy.freeName("undeclaredProperties")
            : null;
  }

  /** Plans a model's classes. */
  public static Plan plan(Model model, ModelOptions options) {
    Planner planner = new Planner(model, options, Needs.NONE, true);
    return planner.named(planner.plan(), Set.of());
  }

  /** Plans a model that has code, with what that code asks of its types. */
  public static CodePlan planCode(Model given, ModelOptions options, TypeFacts facts) {
    Needs needs = Needs.of(facts);
    Model model = needs.appliedTo(given);
    Planner planner = new Planner(model, options, needs, true);
    return new CodePlan(
        planner.plan(),
        planner,
        modulesOf(model),
        planner.types,
        planner.hierarchy,
        planner.identities);
  }

  /** By the ids of their classes. */
  private static Map<Integer, ModuleCode> modulesOf(Model model) {
    Map<Integer, ModuleCode> modules = new LinkedHashMap<>();
    model.modules().forEach(module -> modules.put(-1 - modules.size(), module));
    return modules;
  }

  private JavaClass statics(int id, ModuleCode module) {
    return new JavaClass(
        id,
        names.ofModule(module.file()),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        false,
        Doc.NONE,
        module.file(),
        new Form.Statics(module.namespace() == null));
  }

  private Map<Integer, JavaClass> classes() {
    Map<Integer, JavaClass> classes = new LinkedHashMap<>();
    for (Definition definition : layout.classes()) {
      JavaClass planned = plan(definition);
      classes.put(planned.id(), planned);
      for (Unions.Wrapped wrapper : unions.wrappersOf(planned.id())) {
        classes.put(
            wrapper.id(),
            new JavaClass(
                wrapper.id(),
                wrapper.name(),
                planned.variables(),
                List.of(),
                List.of(planned.type()),
                List.of(),
                false,
                Doc.NONE,
                planned.span(),
                wrapper(wrapper.value())));
      }
    }
    return classes;
  }

  private Plan plan() {
    Map<Integer, JavaClass> classes = classes();
    modulesOf(model)
        .forEach(
            (id, module) -> {
              if (!module.isEmpty()) {
                classes.put(id, statics(id, module));
              }
            });
    List<Model.Named> named =
        model.names().stream()
            .map(it -> new Model.Named(it.source(), it.name(), layout.classOf(it.definition())))
            .filter(it -> classes.containsKey(it.definition()))
            .toList();
    Map<Integer, List<Form.Getter>> getters =
        layout.options.getters() ? Getters.of(classes, model) : Map.of();

    return new Plan(
        Collections.unmodifiableMap(classes),
        named,
        layout.options,
        getters,
        schemas,
        Setters.givingWay(classes, layout.needs.facts().groups(), model),
        remarks.all());
  }

  /**
   * A plan with its final names. A class that no Java names takes no name from others, and has no
   * members that implement it.
   */
  Plan named(Plan plan, Set<Integer> unused) {
    Diagnostics said = new Diagnostics();
    RenameFinder finder =
        plain == null ? null : new RenameFinder(plain.named(plain.plan(), unused), model, said);
    Renames renames = finder == null ? Renames.NONE : finder.find();
    Map<Integer, JavaClass> classes =
        unused.isEmpty()
            ? plan.classes()
            : new Renaming(layout, new ClassNames(layout, renames, unused), unused)
                .of(plan.classes(), unions);
    if (finder != null) {
      finder.check(classes);
    }
    return new Plan(
        classes,
        plan.names(),
        plan.options(),
        plan.getters(),
        plan.schemas(),
        plan.assigned(),
        Stream.concat(said.all().stream(), plan.remarks().stream()).toList());
  }

  private JavaClass plan(Definition definition) {
    int id = definition.id();
    ForeignTypes.check(definition, remarks);
    List<String> variables = definition.variables().stream().map(Spelling::variable).toList();
    List<JavaType> arguments = types.self(definition).arguments();
    Stream<JavaType> sealed =
        layout.unionsOf(id).stream()
            .sorted(Comparator.comparing(union -> names.of(union).canonical()))
            .map(union -> new JavaType(new JavaType.Own(union), arguments, List.of()));
    List<JavaType> interfaces =
        Stream.concat(hierarchy.directlyImplementedBy(id).stream(), sealed).toList();
    List<JavaType> defaults =
        definition.defaults().stream().map(use -> types.argument(use, definition)).toList();
    return new JavaClass(
        id,
        names.of(id),
        variables,
        layout.options.json() ? defaults : List.of(),
        interfaces,
        names.nestedIn(id),
        definition.nullable(),
        definition.doc(),
        definition.span(),
        form(definition));
  }

  private Form form(Definition definition) {
    Body body = definition.body();
    if (body instanceof Body.ObjectBody it) {
      return data(definition.id(), it);
    } else if (body instanceof Body.UnionBody) {
      return unions.plan(definition);
    } else if (body instanceof Body.EnumBody it) {
      return EnumPlanner.plan(
          it,
          layout.options.lenient(),
          layout.renames.constants().getOrDefault(definition.id(), Map.of()));
    } else if (body instanceof Body.TupleBody it) {
      return tuple(definition, it.items());
    } else if (body instanceof Body.FunctionBody it) {
      return new Form.Callback(
          types.method(
              "",
              types.returned(it.result()) == null ? "accept" : "apply",
              it,
              Doc.NONE,
              definition));
    }
    return wrapper(types.of(((Body.RecursiveBody) body).content(), definition));
  }

  private Form wrapper(JavaType value) {
    return new Form.Wrapper(value, List.of(), validation.cascaded(value));
  }

  private Form data(int id, Body.ObjectBody body) {
    Form.Kind kind = layout.kindOf(id);
    List<Form.Accessor> accessors = new ArrayList<>();
    hierarchy.accessorsOf(id).forEach(it -> accessors.add(validation.of(it, kind)));
    List<Form.Accessor> stored = Form.Accessor.stored(accessors);
    if (undeclared != null && mayMeetUndeclared(id, body)) {
      JavaType any = JavaType.of(JavaType.Library.OBJECT).with(JavaType.Flag.NULLABLE);
      JavaType map = JavaType.of(JavaType.Library.MAP, JavaType.of(JavaType.Library.STRING), any);
      accessors.add(
          new Form.Accessor(
              undeclared,
              undeclared,
              map,
              Form.Role.UNDECLARED,
              null,
              Doc.NONE,
              layout.get(id).span()));
    }
    boolean builder =
        kind != Form.Kind.SERVICE
            && kind != Form.Kind.CLASS
            && (stored.size() >= MANY
                || !schemas.defaultsOf(id).isEmpty()
                || body.fields().stream().anyMatch(field -> field.type().optional()));
    return new Form.Data(
        kind,
        accessors,
        body.forbidden(),
        hierarchy.membersOf(id).methods(),
        // A view is a copy, which code could tell from the original.
        identities.allowsCopies(id) ? views.of(id) : List.of(),
        isWide(stored, layout.options),
        builder,
        !layout.unionsOf(id).isEmpty(),
        changes(id));
  }

  /** An index signature for all strings leaves none, but a supertype's accessor has to be there. */
  private boolean mayMeetUndeclared(int id, Body.ObjectBody body) {
    return layout.kindOf(id) != Form.Kind.SERVICE
        && layout.kindOf(id) != Form.Kind.CLASS
        && (!hierarchy.implementedBy(id).isEmpty()
            || body.indexes().stream().noneMatch(it -> it.key() == DataType.Scalar.STRING));
  }

  /** Where undeclared properties are kept, they take a slot too. */
  static boolean isWide(List<Form.Accessor> stored, ModelOptions options) {
    return stored.stream()
            .mapToInt(
                it ->
                    it.type().base() == JavaType.Library.DOUBLE
                            || it.type().base() == JavaType.Library.LONG
                        ? 2
                        : 1)
            .sum()
        > SLOTS - (options.undeclared() == ModelOptions.Undeclared.KEEP ? 1 : 0);
  }

  private Form tuple(Definition definition, List<Body.Item> items) {
    List<String> keys =
        IntStream.range(0, items.size())
            .mapToObj(
                i ->
                    Objects.requireNonNullElse(
                        items.get(i).name(),
                        items.get(i).rest()
                            ? "rest"
                            : i < ORDINALS.size() ? ORDINALS.get(i) : "item" + (i + 1)))
            .toList();
    List<String> spelled = Spelling.members(keys, NameTable.forMembers());
    List<Form.Accessor> accessors = new ArrayList<>();
    for (Body.Item item : items) {
      JavaType type =
          item.rest() ? types.parameter(item, definition) : types.stored(item.type(), definition);
      Form.Role role =
          item.rest() ? Form.Role.REST : item.optional() ? Form.Role.OPTIONAL_ITEM : Form.Role.ITEM;
      accessors.add(
          new Form.Accessor(
              String.valueOf(accessors.size()),
              spelled.get(accessors.size()),
              type,
              role,
              null,
              Doc.NONE,
              definition.span(),
              validation.cascaded(type)));
    }
    return new Form.Tuple(accessors, changes(definition.id()));
  }

  /** A class has the setters of all that it implements. */
  private Form.Changes changes(int id) {
    Set<String> written = new HashSet<>(layout.needs.facts().writtenIn(id));
    if (undeclared != null && !written.isEmpty() && layout.needs.facts().isCopiedInto(id)) {
      written.add(undeclared);
    }
    hierarchy
        .implementedBy(id)
        .forEach(it -> written.addAll(layout.needs.facts().writtenIn(Hierarchy.idOf(it))));
    return new Form.Changes(
        written,
        identities.keepsKeys(id),
        layout.needs.facts().isListed(id),
        layout.needs.facts().mayBeCopy(id));
  }
}
