package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.bind.BuiltIns;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataType.Scalar;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Callable;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Property.Trait;
import dev.ts2java.frontend.types.References;
import dev.ts2java.frontend.types.Shape;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Sugar;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Type.Occurs;
import dev.ts2java.frontend.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Lowers object types, tuples and function types to definitions. */
final class ObjectBodies {
  private final Types types;
  private final DefinitionTable drafts;
  private final TypeUseLowering uses;
  private final Map<Property, Body.Field> lowered = new HashMap<>();

  ObjectBodies(Types types, DefinitionTable drafts, TypeUseLowering uses) {
    this.types = types;
    this.drafts = drafts;
    this.uses = uses;
  }

  /** Whether a property is one that an object holds and that others can see. */
  static boolean isData(Property property) {
    return !property.is(Trait.HIDDEN)
        && !property.is(Trait.BEHAVIOUR)
        && !(property.key() instanceof Type.UniqueSymbol)
        && !isForCheckingOnly(property);
  }

  /** The keys of a {@code Record} and a tuple's positions point at our files, but are not ours. */
  private static boolean isForCheckingOnly(Property property) {
    return !property.origin().fromKeys()
        && BuiltIns.isForCheckingOnly(property.name(), property.origin().span().file())
        && !Character.isDigit(property.name().charAt(0));
  }

  /** Where a class has its code, its public methods and accessors can implement an interface. */
  private boolean isOffered(Property property) {
    return drafts.withCode
        && !(property.key() instanceof Type.UniqueSymbol)
        && property.is(Trait.BEHAVIOUR)
        && !property.is(Trait.HIDDEN);
  }

  DataType lower(Type type, UseSite site) {
    Shape shape = types.shapeOf(type);
    if (shape.isEmpty() && !(type instanceof Structured.Instance)) {
      return Scalar.ANYTHING;
    }
    if (CodeTypes.isUntypedFunction(shape)
        || (!drafts.withCode && CodeTypes.onlyConstructs(shape))) {
      return uses.opaque(
          drafts.withCode ? Problem.FUNCTION_WITHOUT_INTERFACE : Problem.NO_JAVA_FORM,
          site.alias() != null
              ? site.name()
              : shape.calls().isEmpty() ? "constructor" : "overloaded function",
          site);
    }
    // A type that is written once is one definition. One that is computed is so for each site.
    boolean written = type instanceof Structured.Closure it && it.captured().isEmpty();
    Span span = written ? ((Structured.Closure) type).node().span() : site.anchor();
    Object home =
        written
            ? span
            : site.naming() == UseSite.Naming.INSTANCE ? site.name() : site.homeOfObjects();
    // All the instantiations that a declared name stands for are the same.
    Object what =
        site.alias() != null && site.anchor().equals(UseSite.spanOf(site.alias())) && !written
            ? site.alias()
            : type;
    Object key =
        List.of(
            type instanceof Structured.Intersection && !site.trail().inferred()
                ? site.homeOfProducts(home)
                : home,
            what,
            site.variables());
    return drafts
        .define(
            drafts.keyOf(type, site, key),
            type,
            site,
            span,
            draft ->
                shape.isCallable()
                    ? function(
                        (shape.calls().isEmpty() ? shape.constructs() : shape.calls()).get(0),
                        "",
                        draft)
                    : object(type, shape, draft))
        .reference();
  }

  private Body object(Type type, Shape shape, PendingDefinition draft) {
    List<Body.Field> fields = new ArrayList<>();
    List<String> forbidden = new ArrayList<>();
    List<Body.Method> methods = new ArrayList<>();
    for (Property property : shape.properties().values()) {
      if (!isData(property) && !isOffered(property)) {
        continue;
      } else if (drafts.withCode
          && !types.names.isSource(property.origin().span().file())
          && !property.origin().fromKeys()
          && !(type instanceof Structured.Instance it && it.symbol().isBuiltIn())) {
        continue;
      }
      if (property.is(Trait.METHOD) && !property.is(Trait.OPTIONAL)) {
        for (CallSignature signature : types.shapeOf(property.type()).calls()) {
          methods.add(
              new Body.Method(
                  property.name(),
                  function(signature, property.name() + " ", draft),
                  JsDoc.read(signature.doc(), property.origin().span())));
        }
        continue;
      }
      Body.Field field = field(property, type, draft);
      if (field.type().type() == Scalar.NOTHING && !field.type().nullable()) {
        forbidden.add(property.name());
      } else {
        fields.add(field);
      }
    }
    List<DataType.Dictionary> indexes =
        ContainerLowering.dataIndexes(shape).stream()
            .filter(index -> !drafts.withCode || ExtendedCollections.baseOf(type, types) == null)
            .map(
                index ->
                    uses.dictionary(index, UseSite.in(draft, "entries", draft.span, Scalar.NUMBER)))
            .toList();
    return new Body.ObjectBody(fields, indexes, forbidden, methods, supertypes(type, draft));
  }

  /**
   * An inherited property is lowered once. Its own type has another turn, to claim what it names.
   */
  private Body.Field field(Property property, Type owner, PendingDefinition draft) {
    Span span = property.origin().fromKeys() ? draft.span : property.origin().span();
    Body.Field field = lowered.get(property);
    if (field == null || draft.contains(property.origin().span())) {
      Doc doc = uses.selected.docOf(property);
      TypeUse use =
          uses.use(
              property,
              UseSite.in(
                  draft,
                  sharesItsType(property, types.shapeOf(owner))
                      ? "value"
                      : wordsFor(property, owner, draft),
                  span,
                  JsDoc.numbers(doc, Scalar.NUMBER)));
      field = new Body.Field(property.name(), use, doc, span);
      lowered.put(property, field);
    }
    return field;
  }

  /** Whether a mapped type gives other keys the same type, which then no one key should name. */
  private boolean sharesItsType(Property property, Shape shape) {
    return property.origin().fromKeys()
        && shape.properties().values().stream()
            .filter(it -> it != property && it.origin().equals(property.origin()))
            .limit(1)
            .anyMatch(it -> types.resolve(it.type()).equals(types.resolve(property.type())));
  }

  /** What it extends, the named parts of an intersection, and the generic that it instantiates. */
  private List<Body.Supertype> supertypes(Type type, PendingDefinition draft) {
    Set<Body.Supertype> found = new LinkedHashSet<>();
    if (type instanceof Structured.Instance instance) {
      if (draft.site.alias() != instance.symbol()) {
        addSupertype(instance, false, draft, found);
      }
      types.supertypesOf(instance).forEach(base -> addSupertype(base, true, draft, found));
    } else if (type instanceof Structured.Intersection intersection) {
      intersection.parts().forEach(part -> addSupertype(part, false, draft, found));
    }
    return List.copyOf(found);
  }

  private void addSupertype(
      Type type, boolean declared, PendingDefinition draft, Set<Body.Supertype> found) {
    Type named = type instanceof Structured.Closure ? types.references.aliasOf(type) : type;
    Symbol symbol =
        named instanceof Sugar.Alias it
            ? it.symbol()
            : named instanceof Structured.Instance it ? it.symbol() : null;
    if (named == null || symbol == null || (symbol.isBuiltIn() && !symbol.name().equals("Error"))) {
      return;
    }
    if (References.parametersOf(symbol).isEmpty() || uses.generics().staysGeneric(symbol)) {
      if (uses.values(named, UseSite.in(draft, symbol.name(), draft.span, Scalar.NUMBER))
              instanceof DataType.Defined defined
          && defined.definition() != draft.id) {
        found.add(new Body.Supertype(defined, declared));
      }
    } else if (named instanceof Structured.Instance specialised) {
      types
          .supertypesOf(specialised)
          .forEach(
              base ->
                  types.deeper(
                      () -> {
                        addSupertype(base, declared, draft, found);
                        return found;
                      }));
    }
  }

  DataType tuple(Type.Tuple tuple, UseSite site) {
    return drafts
        .define(
            drafts.keyOf(tuple, site, List.of(site.anchor(), tuple, site.variables())),
            tuple,
            site,
            site.anchor(),
            draft ->
                new Body.TupleBody(
                    items(tuple.elements(), "", site.anchor(), site.numbers(), draft)))
        .reference();
  }

  private Body.FunctionBody function(
      CallSignature signature, String prefix, PendingDefinition draft) {
    Callable callable = types.signatures.open(signature);
    Span anchor = signature.node().span();
    Type result = types.resolve(callable.result());
    boolean returns =
        result != Type.Intrinsic.VOID
            && result != Type.Intrinsic.NEVER
            && result != Type.Intrinsic.UNDEFINED;
    return new Body.FunctionBody(
        DefinitionTable.namesOf(uses.loose.kept(types.signatures.variablesOf(signature))),
        items(parameters(signature, callable), prefix, anchor, Scalar.NUMBER, draft),
        returns
            ? uses.use(
                callable.result(), UseSite.in(draft, prefix + "result", anchor, Scalar.NUMBER))
            : null);
  }

  /** A lone rest parameter has an array for its type, which has lost the name. */
  private List<Type.Element> parameters(CallSignature signature, Callable callable) {
    Type list = types.resolve(callable.parameters());
    if (list instanceof Type.Tuple tuple) {
      return tuple.elements();
    }
    List<Signature.Parameter> written = signature.node().parameters();
    String name =
        written.get(written.size() - 1).binding() instanceof Binding.Identifier it
            ? it.name()
            : null;
    return List.of(
        new Type.Element(
            list instanceof Type.Array array ? array.element() : Type.Intrinsic.UNKNOWN,
            Occurs.REST,
            name));
  }

  private List<Body.Item> items(
      List<Type.Element> elements,
      String prefix,
      Span anchor,
      Scalar numbers,
      PendingDefinition draft) {
    List<Body.Item> items = new ArrayList<>();
    for (Type.Element element : elements) {
      String name =
          prefix + Objects.requireNonNullElse(element.label(), "item " + (items.size() + 1));
      Type type = element.occurs() == Occurs.SPREAD ? Type.Intrinsic.UNKNOWN : element.type();
      boolean optional = element.occurs() == Occurs.OPTIONAL;
      TypeUse use = uses.use(type, optional, UseSite.in(draft, name, anchor, numbers));
      items.add(new Body.Item(element.label(), use, optional, element.repeats()));
    }
    return items;
  }

  /**
   * In a schema, a name that says nothing by itself gets its owner's before it: {@code EventType}.
   */
  private static String wordsFor(Property property, Type type, PendingDefinition owner) {
    return isOfSchema(type)
            && property.name().matches("(?i)(type|input|output)s?|data|static|[a-z]")
        ? owner.site.name() + " " + property.name()
        : property.name();
  }

  /**
   * Whether it is the type of a schema's object, whose class has rules that no other type may get.
   */
  static boolean isOfSchema(Type type) {
    Node node =
        type instanceof Structured.Instance it
            ? it.symbol().typeDeclaration().node()
            : type instanceof Structured.Closure literal ? literal.node() : null;
    List<Member> members =
        node instanceof Declaration.Interface it
            ? it.members()
            : node instanceof TypeNode.Members written ? written.members() : List.of();
    return (node != null
            && (Modifiers.Keyword.SYNTHETIC.marks(node) || Modifiers.Keyword.DECORATED.marks(node)))
        || (!members.isEmpty() && members.get(0).modifiers().has(Modifiers.Keyword.DISTINCT));
  }
}
