package dev.ts2java.frontend.schema.read;

import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Dialect;
import dev.ts2java.frontend.schema.DecoratedClass;
import dev.ts2java.frontend.schema.DecoratedProperty;
import dev.ts2java.frontend.schema.Decorator;
import dev.ts2java.frontend.schema.Frame;
import dev.ts2java.frontend.schema.SchemaRefusal;
import dev.ts2java.frontend.schema.Value;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads classes with their decorators, and with what they inherit, each once. */
public final class DecoratedClassReader {
  private final ConstantEvaluator evaluator;
  private final DecoratorReader decorators;
  private final IdentityHashMap<Expression, List<Decorator>> evaluated = new IdentityHashMap<>();

  /** Empty for one that is being read, so that a class which extends itself ends. */
  private final Map<Symbol, Optional<DecoratedClass>> known = new HashMap<>();

  public DecoratedClassReader(ConstantEvaluator evaluator) {
    this.evaluator = evaluator;
    this.decorators = new DecoratorReader(evaluator);
  }

  /** The declaration of a named class of a module, where it has its source. */
  static Declaration.@Nullable ClassDeclaration sourceOf(
      Symbol symbol, ConstantEvaluator evaluator) {
    for (Symbol.Declared<Declaration.ClassDeclaration> it :
        symbol.declarations(Declaration.ClassDeclaration.class)) {
      Declaration.ClassDeclaration node = it.node();
      if (!symbol.isBuiltIn()
          && node.name() != null
          && evaluator.names.isSource(node.span().file())) {
        Outline outline = evaluator.names.outlineOf(node);
        Node parent = outline.parentOf(node);
        if (!evaluator.names.isAmbient(node.span().file())
            && !outline.isAmbient(node)
            && (parent == null || parent instanceof Declaration.Namespace)) {
          return node;
        }
      }
    }
    return null;
  }

  /**
   * Whether a class has a known library's decorator on a property, or a mapped type as its base.
   */
  public boolean isDecorated(Declaration.ClassDeclaration node) {
    return (node.base() instanceof Expression.Call it && mappingOf(it) != null)
        || decoratorsOf(node).stream()
            .anyMatch(
                it ->
                    it instanceof Decorator.Exclude
                        || it instanceof Decorator.Expose
                        || it instanceof Decorator.Note)
        || node.members().stream()
            .flatMap(it -> decoratorsOf(it).stream())
            .anyMatch(it -> !(it instanceof Decorator.Unread unread) || unread.known());
  }

  public List<Decorator> decoratorsOf(Node node) {
    return Children.decoratorsOf(node).stream()
        .flatMap(it -> evaluated.computeIfAbsent(it, decorators::read).stream())
        .toList();
  }

  /** Null for what is no class with source. */
  public @Nullable DecoratedClass of(Symbol symbol) {
    Optional<DecoratedClass> found = known.putIfAbsent(symbol, Optional.empty());
    if (found == null) {
      found = Optional.ofNullable(sourceOf(symbol, evaluator)).map(it -> read(symbol, it));
      known.put(symbol, found);
    }
    return found.orElse(null);
  }

  /** The class that an expression names. */
  public @Nullable DecoratedClass named(@Nullable Expression expression) {
    Symbol symbol =
        expression == null ? null : evaluator.uses.symbolOf(ConstantEvaluator.bare(expression));
    return symbol == null ? null : of(symbol);
  }

  private DecoratedClass read(Symbol symbol, Declaration.ClassDeclaration node) {
    List<SchemaRefusal> refusals = new ArrayList<>();
    List<Span> resets = new ArrayList<>();
    DecoratedClass parent = named(node.base());
    Map<String, DecoratedProperty> properties = new LinkedHashMap<>();
    Map<String, Member.Method> methods =
        new LinkedHashMap<>(parent == null ? Map.of() : parent.methods());
    if (parent != null) {
      parent.properties().forEach((name, it) -> properties.put(name, it.inheritedFrom(parent)));
    } else if (node.base() != null) {
      try {
        properties.putAll(mapped(node.base()));
      } catch (SchemaRefusal refusal) {
        refusals.add(refusal);
      }
    }
    for (Member member : node.members()) {
      String name = nameOf(member);
      if (member instanceof Member.Property it && isData(it) && name != null) {
        DecoratedProperty inherited = properties.get(name);
        DecoratedProperty own = inherited == null ? own(name, it) : own(name, it).over(inherited);
        properties.put(name, own);
        if (inherited != null
            && inherited.initializer() != null
            && own.initializer() == null
            && it.initializer() == null) {
          resets.add(it.name().span());
        }
      } else if (member instanceof Member.Method it
          && it.body() != null
          && name != null
          && it.role() != Member.Role.SETTER) {
        methods.put(name, it);
      }
      Stream.ofNullable(faultOf(member)).forEach(refusals::add);
    }
    List<Decorator> own = decoratorsOf(node);
    own.forEach(
        it -> {
          if (it instanceof Decorator.Unread unread) {
            refusals.add(unread.refusal());
          }
        });
    boolean excludesAll =
        own.stream().anyMatch(Decorator.Exclude.class::isInstance)
            && own.stream().noneMatch(Decorator.Expose.class::isInstance);
    return new DecoratedClass(
        symbol, node, parent, properties, excludesAll, methods, refusals, resets);
  }

  public static boolean isData(Member.Property property) {
    return !property.modifiers().has(Modifiers.Keyword.STATIC)
        && !(property.name() instanceof PropertyName.Private)
        && (property.initializer() == null || Routine.inside(property.initializer()) == null);
  }

  private @Nullable String nameOf(Member member) {
    PropertyName name =
        member instanceof Member.Property it
            ? it.name()
            : member instanceof Member.Method it ? it.name() : null;
    return name == null ? null : evaluator.keyOf(name, new Frame(null));
  }

  private DecoratedProperty own(String name, Member.Property node) {
    List<Decorator.Check> checks = new ArrayList<>();
    List<Decorator> others = new ArrayList<>();
    for (Decorator decorator : decoratorsOf(node)) {
      if (decorator instanceof Decorator.Check it) {
        checks.add(it);
      } else {
        others.add(decorator);
      }
    }
    Expression initializer = node.initializer();
    boolean isSet =
        initializer != null
            && evaluator.valueOf(initializer, new Frame(null)) != Value.Nothing.UNDEFINED;
    return new DecoratedProperty(
        name, node, List.of(), node.optional(), isSet ? initializer : null, checks, checks, others);
  }

  /** What in a member takes part in reading, and is no property. */
  private @Nullable SchemaRefusal faultOf(Member member) {
    if (member instanceof Member.Property it && isData(it)) {
      return nameOf(it) != null
          ? null
          : new SchemaRefusal(
              it.name().span(), "A property whose name is computed", "Write its name out.");
    } else if (member instanceof Member.Constructor it) {
      return onlyAssigns(it)
          ? null
          : new SchemaRefusal(
              it.span(),
              "The constructor of a decorated class",
              "Declare its properties in the class, with initializers for their defaults.");
    } else if (member instanceof Member.Method it && it.role() == Member.Role.SETTER) {
      return new SchemaRefusal(
          it.name().span(),
          "A setter of a decorated class",
          "Declare a property, with @Transform.");
    }
    return decoratorsOf(member).stream()
            .anyMatch(it -> it instanceof Decorator.Check || it instanceof Decorator.Unread)
        ? new SchemaRefusal(
            member.span(),
            "A rule on what is no property of an instance",
            "Put it on a property. A constraint under @Validate can read the others.")
        : null;
  }

  /** Whether it does nothing without arguments, which is how class-transformer calls it. */
  private boolean onlyAssigns(Member.Constructor constructor) {
    List<Signature.Parameter> parameters = constructor.signature().parameters();
    Statement.Block body = constructor.body();
    return parameters.stream()
            .allMatch(
                it ->
                    it.modifiers().keywords().isEmpty()
                        && (it.initializer() == null
                            || (it.initializer() instanceof Expression.ObjectLiteral empty
                                && empty.entries().isEmpty())))
        && (body == null
            || body.statements().stream().allMatch(it -> onlyAssigns(it, constructor)));
  }

  private boolean onlyAssigns(Statement statement, Member.Constructor constructor) {
    if (statement instanceof Statement.If it) {
      return it.otherwise() == null && isParameter(it.condition(), constructor);
    }
    return statement instanceof Statement.Evaluate it
        && it.expression() instanceof Expression.Call call
        && (call.callee() instanceof Expression.Super
            || "Object.assign".equals(evaluator.builtInName(call.callee())))
        && call.arguments().stream()
            .allMatch(each -> each instanceof Expression.This || isParameter(each, constructor));
  }

  private boolean isParameter(Expression value, Member.Constructor constructor) {
    Symbol symbol = value instanceof Expression.Identifier it ? evaluator.symbolOf(it) : null;
    Span place = symbol == null ? null : symbol.place();
    return place != null && constructor.span().contains(place);
  }

  private @Nullable String mappingOf(Expression.Call call) {
    return evaluator.valueOf(call.callee(), new Frame(null)) instanceof Value.Export it
            && it.dialect() == Dialect.CLASS_VALIDATOR
            && it.path().matches("(Partial|Pick|Omit|Intersection)Type")
        ? it.path()
        : null;
  }

  /** The properties of a class, or of a mapped type, as another mapped type takes them over. */
  private Map<String, DecoratedProperty> mapped(Expression written) {
    Expression base = ConstantEvaluator.bare(written);
    Map<String, DecoratedProperty> all = new LinkedHashMap<>();
    DecoratedClass source = named(base);
    if (source != null) {
      source.properties().forEach((name, it) -> all.put(name, it.copiedFrom(source)));
      return all;
    } else if (evaluator.valueOf(base, new Frame(null)) instanceof Value.Export it
        && it.path().startsWith(DecoratorLibraries.NOTE)) {
      return all;
    }
    String mapping =
        base instanceof Expression.Call it && !it.arguments().isEmpty() ? mappingOf(it) : null;
    if (mapping == null) {
      throw new SchemaRefusal(
          base.span(),
          "The base " + SchemaRefusal.quoted(base.span()) + ", whose decorators cannot be seen,",
          "Extend a class that has its source, or PartialType, PickType, OmitType or IntersectionType of one.");
    }
    List<Expression> arguments = ((Expression.Call) base).arguments();
    for (Expression each :
        mapping.equals("IntersectionType") ? arguments : arguments.subList(0, 1)) {
      if (!(evaluator.valueOf(each, new Frame(null)) instanceof Value.Export it)
          || !it.path().endsWith("Type")) {
        mapped(each).forEach((name, property) -> all.merge(name, property, DecoratedProperty::and));
      }
    }
    Value.Unknown place = new Value.Unknown(base, new Frame(null));
    Call call =
        new Call(
            mapping,
            evaluator.originOf(Dialect.CLASS_VALIDATOR, base.span()),
            List.of(),
            arguments.stream()
                .map(it -> new Call.Given(evaluator.valueOf(it, place.frame()), place))
                .toList(),
            evaluator);
    if (mapping.equals("PartialType")) {
      // In @nestjs/graphql, the second argument may be a decorator.
      boolean checksNull =
          !(call.get(1) instanceof Value.Export)
              && new Value.Constant(false).equals(call.options(1).get("skipNullProperties"));
      Decorator.Check condition =
          new Decorator.Check(
              base.span(),
              Decorator.Group.CONDITION,
              checksNull ? "validateIfDefined" : "isOptional");
      all.replaceAll((name, it) -> it.partial(condition));
    } else if (!mapping.equals("IntersectionType")) {
      List<String> keys = call.items(call.get(1)).stream().map(call::text).toList();
      all.keySet().removeIf(it -> keys.contains(it) != mapping.equals("PickType"));
    }
    return all;
  }
}
