package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.bind.BuiltIns;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataType.Scalar;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.TypeParameter;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.References;
import dev.ts2java.frontend.types.Shape;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Sugar;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Type.Intrinsic;
import dev.ts2java.frontend.types.Types;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lowers a type where it is used. It peels the sugar, which names things, down to the resolved
 * type, which says what they are.
 */
final class TypeUseLowering {
  final LooseVariables loose;
  final DynamicTypes dynamic;
  final Selected selected;
  private final Types types;
  private final DefinitionTable drafts;
  private final Diagnostics diagnostics;
  private final UnionSplitter alternatives;
  private final GenericClassifier generics;
  private final Specialisations specialisations;
  private final InferredAliases inferences;
  private final ContainerLowering containers;
  private final ObjectBodies objects;
  private final UnionBodies unions;
  private final Map<List<Object>, DataType> aliases = new HashMap<>();
  private final Set<Type.Variable> expanding = new HashSet<>();
  private final Set<String> warned = new HashSet<>();

  TypeUseLowering(
      Types types,
      DefinitionTable drafts,
      LooseVariables loose,
      DynamicTypes dynamic,
      Selected selected,
      Diagnostics diagnostics) {
    this.selected = selected;
    this.loose = loose;
    this.dynamic = dynamic;
    this.types = types;
    this.drafts = drafts;
    this.diagnostics = diagnostics;
    this.alternatives = new UnionSplitter(types);
    this.generics = new GenericClassifier(types, alternatives, drafts.withCode);
    this.specialisations = new Specialisations(types);
    this.inferences = new InferredAliases(types);
    this.containers = new ContainerLowering(types, drafts, this);
    this.objects = new ObjectBodies(types, drafts, this);
    this.unions = new UnionBodies(types, drafts, alternatives, this);
  }

  GenericClassifier generics() {
    return generics;
  }

  void root(Type type, Symbol symbol) {
    named(symbol, values(type, UseSite.declaring(symbol, Scalar.NUMBER, List.of())));
  }

  @Nullable DataType ofClass(Symbol symbol) {
    return References.parametersOf(symbol).isEmpty()
        ? values(generics.open(symbol), UseSite.declaring(symbol, Scalar.NUMBER, List.of()))
        : generics.staysGeneric(symbol) ? generic(symbol) : null;
  }

  /** Records that a name without type arguments stands for a definition, where it does. */
  private DataType named(Symbol symbol, DataType lowered) {
    if (lowered instanceof DataType.Defined defined && defined.arguments().isEmpty()) {
      drafts.name(symbol, defined.definition());
    }
    return lowered;
  }

  /** The null state is read from the resolved type, whatever aliases hide it. */
  TypeUse use(Type type, UseSite site) {
    return use(type, false, site);
  }

  /** The same at a place that may itself be {@code marked} with {@code ?}. */
  TypeUse use(Type type, boolean marked, UseSite site) {
    return use(
        type, marked, site, type instanceof Sugar.Alias it ? selected.external(it.symbol()) : null);
  }

  TypeUse use(Property property, UseSite site) {
    boolean marked = property.is(Property.Trait.OPTIONAL);
    DataType external = selected.external(property);
    return external == null
        ? use(property.type(), marked, site)
        : use(property.type(), marked, site, external);
  }

  private TypeUse use(Type type, boolean marked, UseSite site, @Nullable DataType external) {
    TypeUse use = withNullState(type, marked, site, external);
    selected.listener().saw(use, type, marked, site.anchor(), types);
    return use;
  }

  private TypeUse withNullState(
      Type written, boolean marked, UseSite site, @Nullable DataType external) {
    Type type = dynamic.held(written, types);
    List<Type> members = types.members(type);
    boolean anything = isDynamic(type);
    for (Type it : members) {
      anything = anything || it == Intrinsic.ANY || it == Intrinsic.UNKNOWN || isAnything(it);
    }
    if (anything) {
      TypeUse mapped = external == null ? selected.externalOfAny(type, marked) : null;
      return mapped != null
          ? mapped
          : new TypeUse(external == null ? Scalar.ANYTHING : external, true, marked);
    }
    DataType values = external == null ? values(type, site) : external;
    boolean optional =
        marked || members.contains(Intrinsic.UNDEFINED) || members.contains(Intrinsic.VOID);
    // An Optional could not hold the null that a type argument brings.
    boolean brought =
        optional
            && members.stream()
                .anyMatch(
                    it ->
                        it instanceof Type.Variable variable && loose.mayBeNull(variable.place()));
    boolean computed =
        drafts.withCode
            && values == Scalar.ANYTHING
            && members.stream().anyMatch(Type.Deferred.class::isInstance);
    return new TypeUse(values, members.contains(Intrinsic.NULL) || brought || computed, optional);
  }

  /** What a type holds apart from null and undefined. */
  DataType values(Type type, UseSite site) {
    if (type instanceof Sugar && alternatives.valuesOf(type).isEmpty()) {
      return Scalar.NOTHING;
    } else if (types.resolve(type) == Intrinsic.ANY || isDynamic(type)) {
      return Scalar.ANYTHING; // So is a circular alias, whose sugar has no end.
    }
    return SizeLimits.writable(types.deeper(() -> peel(type, site)));
  }

  boolean isDynamic(Type type) {
    return dynamic.includes(type, types)
        || (drafts.withCode && types.members(type).stream().anyMatch(CodeTypes::isDisposableStack));
  }

  boolean isHeldAsAnything(Type type) {
    return isDynamic(type)
        || (type != Intrinsic.UNKNOWN && dynamic.held(type, types) == Intrinsic.UNKNOWN);
  }

  /** Whether an interface has the Java form of a built-in that it extends. */
  boolean inheritsForm(Type type) {
    return types.resolve(type) instanceof Structured.Instance it
        && !it.symbol().isBuiltIn()
        && containers.hasForm(it);
  }

  private @Nullable DataType external(Type type) {
    if (type instanceof Sugar.Projection it) {
      return selected.external(it.property());
    }
    return type instanceof Structured.Instance it
        ? selected.external(it.symbol())
        : selected.externalOfInferred(type);
  }

  private DataType peel(Type type, UseSite site) {
    DataType external = external(type);
    if (external != null) {
      return external;
    } else if (type instanceof Sugar.Alias alias) {
      return alias(alias, site);
    } else if (type instanceof Sugar.Projection projection) {
      UseSite inferred = inferences.inside(projection, site);
      return values(
          types.unwrap(projection),
          inferred != null ? inferred : site.projected(projection.property()));
    } else if (type instanceof Sugar.Fresh && Primitives.isPrimitive(types.resolve(type))) {
      return values(types.resolve(type), site);
    }
    Type part = alternatives.soleValuePart(type);
    if (part == null) {
      return unions.lower(type, site);
    }
    return part == type ? resolved(type, site) : values(part, site);
  }

  private DataType alias(Sugar.Alias alias, UseSite site) {
    Symbol symbol = alias.symbol();
    DataType external = selected.external(symbol);
    if (external != null) {
      return external;
    } else if (symbol.is(Declaration.EnumDeclaration.class)) {
      return unions.declaredEnum(symbol, site);
    }
    if (symbol.isBuiltIn() && symbol.name().equals("IteratorResult") && drafts.withCode) {
      return new DataType.Sequence(
          DataType.SequenceKind.ITERATION, use(alias.arguments().get(0), site.content("item")));
    } else if (symbol.isBuiltIn() && symbol.name().equals("ParseResult")) {
      return new DataType.Parsing(
          DataType.ParsingKind.PARSE_RESULT, use(alias.arguments().get(0), site.content("output")));
    } else if (symbol.isBuiltIn()
        && List.of("ResultOf", "Defined", "NotNull").contains(symbol.name())) {
      // These compute the type of a schema, and name nothing.
      return values(types.unwrap(alias), site);
    } else if (symbol.isBuiltIn() && symbol.name().equals("Readonly")) {
      return values(alias.arguments().get(0), site);
    }
    if (symbol.isBuiltIn() && !BuiltIns.isModelled(symbol.name()) && !drafts.withCode) {
      return opaque(symbol.name(), site);
    }
    boolean generic = !References.parametersOf(symbol).isEmpty();
    if (generic && isSharedByUses(symbol, site)) {
      return instantiation(symbol, alias.arguments(), site);
    } else if (generic || symbol.isBuiltIn()) {
      UseSite inferred = inferences.inside(alias, site);
      UseSite inner =
          inferred != null ? inferred : specialisations.siteOf(symbol, alias.arguments(), site);
      return values(types.unwrap(alias), inner.with(JsDoc.numbers(symbol, site.numbers())));
    }
    List<Object> key = List.of(symbol, site.numbers());
    DataType known = aliases.get(key);
    if (known == null) {
      // A tag at a use reaches through an alias of numbers, but not into another definition.
      boolean plain =
          alternatives.valuesOf(alias).size() == 1 && !(types.resolve(alias) instanceof Type.Tuple);
      known =
          values(
              types.unwrap(alias),
              UseSite.declaring(
                  symbol,
                  JsDoc.numbers(symbol, plain ? site.numbers() : Scalar.NUMBER),
                  List.of()));
      aliases.put(key, named(symbol, known));
    }
    return known;
  }

  /** Whether a use names the generic definition. An alias of one gets its own, for JSON readers. */
  private boolean isSharedByUses(Symbol symbol, UseSite site) {
    return (site.alias() == null || generics.hasOrInheritsCode(symbol))
        && generics.staysGeneric(symbol)
        && generic(symbol) instanceof DataType.Defined it
        && it.arguments().size() == References.parametersOf(symbol).size();
  }

  /** The one definition of a type that stays generic. */
  DataType generic(Symbol symbol) {
    Type open = generics.open(symbol);
    UseSite site = UseSite.declaring(symbol, Scalar.NUMBER, types.references.variablesOf(symbol));
    DataType lowered =
        open instanceof Sugar.Alias alias
            ? values(types.unwrap(alias), site)
            : objects.lower(open, site);
    if (lowered instanceof DataType.Defined defined) {
      drafts.name(symbol, defined.definition());
    }
    return lowered;
  }

  private DataType instantiation(Symbol symbol, List<Type> arguments, UseSite site) {
    int definition = ((DataType.Defined) generic(symbol)).definition();
    UseSite inner = site.content("item");
    return new DataType.Defined(
        definition,
        types.references.withDefaults(symbol, arguments).stream()
            .map(argument -> use(argument, inner))
            .toList());
  }

  List<TypeUse> defaultsOf(Symbol symbol, PendingDefinition draft) {
    List<TypeParameter> parameters = References.parametersOf(symbol);
    if (parameters.isEmpty()
        || parameters.stream().anyMatch(parameter -> parameter.defaultType() == null)) {
      return List.of();
    }
    List<Type> defaults = types.references.withDefaults(symbol, List.of());
    return IntStream.range(0, defaults.size())
        .mapToObj(
            i ->
                use(
                    defaults.get(i),
                    UseSite.in(
                        draft,
                        "default " + parameters.get(i).name().text(),
                        parameters.get(i).span(),
                        Scalar.NUMBER)))
        .toList();
  }

  private DataType resolved(Type type, UseSite site) {
    if (drafts.withCode
        && type instanceof Structured.Instance it
        && it.symbol().isBuiltIn()
        && it.symbol().name().endsWith("Error")) {
      return Scalar.ERROR;
    } else if (type instanceof Type.Variable it
        && (it.name().equals("this") || loose.isErased(it.place()))) {
      return constraintOf(it, site);
    }
    if (drafts.withCode
        && type instanceof Structured.Closure it
        && types.mapped.waitsForItems(it)) {
      return Scalar.ANYTHING;
    }
    DataType container = containers.lower(type, site);
    if (container != null) {
      return container;
    } else if (type instanceof Intrinsic it) {
      return intrinsic(it, site);
    } else if (type instanceof Type.Literal it) {
      return values(Primitives.widen(it), site) instanceof Scalar scalar && scalar != Scalar.BIGINT
          ? literal(scalar, it.value())
          : Scalar.BIGINT;
    } else if (type instanceof Type.EnumLiteral it) {
      return unions.subset(List.of(it), site);
    } else if (type instanceof Type.Template it) {
      return new DataType.Text(TemplateRegexes.of(it));
    } else if (type instanceof Type.Variable it) {
      return new DataType.Variable(it.name());
    } else if (type instanceof Type.Tuple it) {
      return objects.tuple(it, site);
    } else if (type instanceof Structured.Intersection it) {
      return intersection(it, site);
    } else if (type instanceof Structured.Instance it) {
      return instance(it, site);
    } else if (type instanceof Type.Deferred it
        && drafts.withCode
        && types.constraints.simplified(it) instanceof Type.Variable same) {
      return new DataType.Variable(same.name());
    } else if (type instanceof Structured.Unknown || type instanceof Type.Deferred) {
      return Scalar.ANYTHING;
    } else if (type instanceof Type.UniqueSymbol) {
      return intrinsic(Intrinsic.SYMBOL, site);
    }
    Sugar.Alias alias = types.references.aliasOf(type);
    boolean hasName =
        alias != null
            && References.parametersOf(alias.symbol()).isEmpty()
            && alias.symbol() != site.alias()
            && !(alias.symbol().isBuiltIn() && drafts.withCode);
    return alias != null && hasName ? alias(alias, site) : objects.lower(type, site);
  }

  /** A variable that Java does not have. Inside its own constraint it stands for any value. */
  private DataType constraintOf(Type.Variable variable, UseSite site) {
    if (!expanding.add(variable)) {
      return Scalar.ANYTHING;
    }
    try {
      return values(types.parameters.constraintOf(variable), site);
    } finally {
      expanding.remove(variable);
    }
  }

  private static DataType literal(Scalar scalar, Object value) {
    boolean fraction = value instanceof Double number && number != Math.rint(number);
    boolean large =
        value instanceof Double number
            && Math.abs(number) > (scalar == Scalar.INT32 ? Integer.MAX_VALUE : 0x1p53);
    return new DataType.Literal(fraction || large ? Scalar.NUMBER : scalar, value);
  }

  private DataType intrinsic(Intrinsic type, UseSite site) {
    return switch (type) {
      case STRING -> Scalar.STRING;
      case NUMBER -> site.numbers();
      case BIGINT -> Scalar.BIGINT;
      case ANY, UNKNOWN -> Scalar.ANYTHING;
      case OBJECT -> Scalar.NON_PRIMITIVE;
      case SYMBOL -> drafts.withCode ? Scalar.SYMBOL : opaque("symbol", site);
      case NEVER, VOID, UNDEFINED, NULL -> Scalar.NOTHING;
    };
  }

  /** A primitive or a built-in among the parts decides the form; the others are only a brand. */
  private DataType intersection(Structured.Intersection type, UseSite site) {
    for (Type part : type.parts()) {
      if (Primitives.isPrimitive(part)
          || part instanceof Type.Tuple
          || part instanceof Type.Variable
          || (part instanceof Structured.Instance it && containers.isBuiltInForm(it))) {
        return values(part, site);
      }
    }
    return types.members(type).isEmpty() ? Scalar.NOTHING : objects.lower(type, site);
  }

  private DataType instance(Structured.Instance type, UseSite site) {
    Symbol symbol = type.symbol();
    if (References.parametersOf(symbol).isEmpty()) {
      return named(
          symbol, objects.lower(type, UseSite.declaring(symbol, Scalar.NUMBER, List.of())));
    } else if (loose.isErased(References.parametersOf(symbol).get(0).span())) {
      return generic(symbol);
    } else if (isSharedByUses(symbol, site)) {
      return instantiation(symbol, type.arguments(), site);
    }
    return objects.lower(type, specialisations.siteOf(symbol, type.arguments(), site));
  }

  DataType.Dictionary dictionary(Shape.Index index, UseSite site) {
    return containers.dictionary(index, site);
  }

  DataType opaque(String name, UseSite site) {
    return opaque(Problem.NO_JAVA_FORM, name, site);
  }

  DataType opaque(Problem why, String name, UseSite site) {
    if (warned.add(name)) {
      diagnostics.report(why.at(site.anchor(), name));
    }
    return Scalar.OPAQUE;
  }

  private boolean isAnything(Type type) {
    return type instanceof Type.Variable it
        && !it.name().equals("this")
        && loose.isErased(it.place())
        && types.resolve(types.parameters.constraintOf(it)) == Intrinsic.UNKNOWN;
  }
}
