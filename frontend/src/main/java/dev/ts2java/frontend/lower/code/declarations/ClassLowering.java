package dev.ts2java.frontend.lower.code.declarations;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Generic;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.lower.CodeTypes;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.lower.code.expressions.FunctionValues;
import dev.ts2java.frontend.lower.code.statements.Comments;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.types.Callable;
import dev.ts2java.frontend.types.Type;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lowers one class. What its fields cannot be given where they are declared, its constructor
 * assigns.
 */
public final class ClassLowering {
  private final CodeLowering code;
  private final Declaration.ClassDeclaration node;
  private final Symbol symbol;
  private final List<ClassCode.Field> fields = new ArrayList<>();
  private final List<Function> methods = new ArrayList<>();
  private final List<Stmt> initializers = new ArrayList<>();
  private final List<Stmt> loading = new ArrayList<>();
  private final @Nullable Type baseType;
  private final Member.@Nullable Constructor written;

  /** What the constructor of a mixin does after it has passed its arguments on. */
  private final Member.@Nullable Method afterSuper;

  private final boolean isClosure;
  private final Captures captures;
  private final FieldAssignments assignments;
  private final @Nullable SubclassLowering subclass;

  public ClassLowering(CodeLowering code, Declaration.ClassDeclaration node) {
    this.code = code;
    this.node = node;
    this.symbol = code.outline(node).symbolOf(node);
    this.baseType =
        node.base() == null
            ? null
            : code.types.constructors.instanceOfBase(node, code.types.environments.at(node.base()));
    this.written =
        node.members().stream()
            .filter(it -> it instanceof Member.Constructor && !FunctionLowering.isOverload(it))
            .map(Member.Constructor.class::cast)
            .findFirst()
            .orElse(null);
    this.afterSuper =
        node.members().stream()
            .filter(
                it ->
                    it instanceof Member.Method && it.modifiers().has(Modifiers.Keyword.SYNTHETIC))
            .map(Member.Method.class::cast)
            .findFirst()
            .orElse(null);
    this.isClosure = code.closures.has(node);
    this.captures = new Captures(code, node);
    this.subclass = SubclassLowering.of(node, code);
    this.assignments = new FieldAssignments(code, node, baseType, written, afterSuper);
  }

  public static DataType.Defined typeOf(Symbol symbol, CodeLowering code) {
    Node node = symbol.typeDeclaration().node();
    if (code.outline(node).isAmbient(node) || code.parentOf(node) instanceof Expression) {
      throw Refusal.CLASS_WITHOUT_CODE.of(symbol.name());
    } else if (code.lowered.ofClass(symbol) instanceof DataType.Defined it) {
      return it;
    }
    throw Refusal.EXTENDS_BUILT_IN.of();
  }

  /** Whether {@code new} on a class passes nothing but the arguments that are written. */
  public static boolean isMadeAsWritten(Symbol symbol, CodeLowering code) {
    Declaration.ClassDeclaration node =
        symbol.declarations(Declaration.ClassDeclaration.class).get(0).node();
    return new Captures(code, node).isEmpty();
  }

  /** Whether an access names a static member, and nothing that every function has. */
  public static boolean mayHaveStatic(Symbol symbol, Expression.Access member, CodeLowering code) {
    return !member.name().text().equals("prototype")
        && code.types
            .shapeOf(code.types.values.typeOf(symbol))
            .properties()
            .containsKey(member.name().text());
  }

  /** {@code new}, for the class with this symbol. */
  public static Expr construct(
      Symbol symbol, DataType.Defined type, List<Expr> given, Span span, CodeLowering code) {
    Declaration.ClassDeclaration node =
        symbol.declarations(Declaration.ClassDeclaration.class).get(0).node();
    List<Expr> arguments =
        Stream.concat(new Captures(code, node).arguments(span).stream(), given.stream()).toList();
    return ReturningConstructor.isInLineOf(node, code)
        ? new Expr.Call(
            span,
            new Expr.Property(
                span, new Expr.ClassName(span, type.definition()), ReturningConstructor.FACTORY),
            type.arguments(),
            arguments,
            TypeUse.of(type))
        : new Expr.New(span, type, arguments);
  }

  /**
   * A class inside a function is one of its module, and is given what it needs of that function.
   */
  public ClassCode lowerLocal() {

    captures.requireFixed();
    return lower();
  }

  public ClassCode lower() {
    if (!node.modifiers().decorators().isEmpty()
        || node.members().stream().anyMatch(it -> !it.modifiers().decorators().isEmpty())) {
      throw Refusal.DECORATOR.of();
    }
    if (!node.modifiers().has(Modifiers.Keyword.ABSTRACT)
        && node.members().stream().anyMatch(it -> it.modifiers().has(Modifiers.Keyword.ABSTRACT))) {
      throw Refusal.ABSTRACT_MEMBER.of();
    }
    Declaration.ClassDeclaration above = code.baseOf(node);

    DataType.Defined type = typeOf(symbol, code);
    Doc constructorDoc = Doc.NONE;
    int end =
        node.members().isEmpty()
            ? 0
            : node.span().file().text().lastIndexOf('{', node.members().get(0).span().start());
    for (Member member : node.members()) {
      Span gap =
          new Span(node.span().file(), Math.min(end, member.span().start()), member.span().start());
      if (!(member instanceof Member.Constructor)
          && member != afterSuper
          && !(isClosure && ClassClosures.isStatic(member))
          && !FunctionLowering.isOverload(member)) {
        Untranslatable.reporting(
            member.span(),
            code.diagnostics,
            () ->
                add(
                    member,
                    FunctionLowering.docOf(member, member.modifiers(), Routine.of(member), gap)));
      } else if (member instanceof Member.Constructor && !FunctionLowering.isOverload(member)) {
        constructorDoc =
            FunctionLowering.docOf(member, member.modifiers(), Routine.of(member), gap);
      }
      // The comments of its overloads go to a method.
      end = FunctionLowering.isOverload(member) ? end : Comments.endOf(member.span());
    }
    if (!isClosure) {
      addInheritedStatics();
    }
    DataType base = baseType == null ? null : code.lowered.values(baseType, "base", node.span());
    if (subclass == null
        && (base instanceof DataType.MapOf
            || base instanceof DataType.SetOf
            || base instanceof DataType.ListOf)) {
      throw Refusal.EXTENDS_BUILT_IN.of();
    }
    String error =
        base == DataType.Scalar.ERROR
            ? code.builtIns.nameOf(Objects.requireNonNull(node.base()))
            : null;
    if (base == DataType.Scalar.ERROR
        && (error == null || !error.matches("(Type|Range|Syntax|Reference|URI)?Error"))) {
      throw Refusal.EXTENDS_ERROR_KIND.of();
    }
    new UnfinishedObjects(code, node).report(written);
    if (subclass != null) {
      subclass.checkSpecies();
    }
    Function own = written == null ? implicit(base) : constructor(written, constructorDoc);
    Function constructor = adopting(subclass == null ? own : subclass.filling(own));
    ClassCode plain =
        captures.addedTo(
            new ClassCode(
                type.definition(),
                variablesOf(type),
                node.modifiers().has(Modifiers.Keyword.ABSTRACT),
                base,
                error,
                fields,
                above == null
                    ? constructor
                    : passingCaptures(constructor, new Captures(code, above)),
                methods,
                loading));
    ClassCode whole = ReturningConstructor.addedTo(plain, node, type, code);
    if (code.exports.exports(symbol, node)) {
      whole = whole.with(whole.fields(), whole.constructor().exported(), whole.methods());
    }
    return nameOf(symbol).equals(symbol.name())
        ? whole
        : whole.with(whole.fields(), whole.constructor().renamed(nameOf(symbol)), whole.methods());
  }

  /**
   * What a class is called at run time: where a rewrite has named it, what the source has there.
   */
  public static String nameOf(Symbol symbol) {
    Name name = symbol.declarations(Declaration.ClassDeclaration.class).get(0).node().name();
    return name == null || name.span().text().contains("\\") ? symbol.name() : name.span().text();
  }

  /** A class inside generic code has the type parameters of that code too. */
  private List<Generic> variablesOf(DataType.Defined type) {
    List<Generic> all =
        new ArrayList<>(code.expressionTypes.variables(node.typeParameters(), node));
    if (code.isAtTop(node)) {
      return all;
    }
    for (Node outer = code.parentOf(node); outer != null; outer = code.parentOf(outer)) {
      Routine routine = Routine.of(outer);
      all.addAll(
          code.expressionTypes.variables(
              routine != null
                  ? routine.signature().typeParameters()
                  : outer instanceof Declaration.ClassDeclaration it
                      ? it.typeParameters()
                      : List.of(),
              outer));
    }
    return type.arguments().stream()
        .flatMap(
            argument ->
                all.stream()
                    .filter(
                        it ->
                            argument.type() instanceof DataType.Variable variable
                                && variable.name().equals(it.name()))
                    .limit(1))
        .toList();
  }

  private Function adopting(Function constructor) {
    if (!isClosure) {
      return constructor;
    }
    List<Stmt> body = new ArrayList<>(constructor.body());
    body.add(
        body.stream().map(Stmt::callsSuper).toList().indexOf(true) + 1,
        code.closures.adoption(node));
    Set<Function.Trait> traits = new HashSet<>(constructor.traits());
    traits.remove(Function.Trait.PRIVATE);
    return constructor.withBody(body).withTraits(traits);
  }

  private void addInheritedStatics() {
    for (InheritedStatics.Declared it : code.statics.slotsOf(node)) {
      StaticSlot slot = StaticSlot.of((Member.Property) it.member(), node, code);
      fields.addAll(slot.fields());
      methods.addAll(slot.accessors());
    }
    for (InheritedStatics.Declared it : code.statics.copiesOf(node)) {
      code.classValues.runningFor(
          it.owner(), node, () -> add(it.member(), CodeTypes.doc(it.member().modifiers().doc())));
    }
  }

  private static Function passingCaptures(Function constructor, Captures ofBase) {
    return constructor.withBody(
        constructor.body().stream()
            .map(
                it ->
                    !ofBase.isEmpty()
                            && it.callsSuper()
                            && ((Stmt.Evaluate) it).expression() instanceof Expr.Call call
                        ? new Stmt.Evaluate(
                            it.span(),
                            new Expr.Call(
                                call.span(),
                                call.callee(),
                                call.typeArguments(),
                                Stream.concat(
                                        ofBase.arguments(call.span()).stream(),
                                        call.arguments().stream())
                                    .toList(),
                                call.result()))
                        : it)
            .toList());
  }

  private boolean add(Member member, Doc doc) {
    PropertyName name =
        member instanceof Member.Method it
            ? it.name()
            : member instanceof Member.Property it ? it.name() : null;
    if (subclass != null) {
      subclass.check(member, name);
    }
    Expression key = SymbolMembers.keyOf(name, code);
    SymbolMembers symbols = new SymbolMembers(code, typeOf(symbol, code).definition());
    Set<Function.Trait> traits = traitsOf(member.modifiers(), name);
    if (traits.contains(Function.Trait.PRIVATE)
        && (code.parentOf(member) != node
            // Its static methods are functions of the code around it.
            || (isClosure && node.members().stream().anyMatch(ClassClosures::isStatic))
            || code.statics.isNeededBelow(node, InheritedStatics.nameOf(member)))) {
      traits.remove(Function.Trait.PRIVATE);
    }
    if (member instanceof Member.Method it) {
      if (it.role() != Member.Role.METHOD) {
        traits.add(it.role() == Member.Role.GETTER ? Function.Trait.GETTER : Function.Trait.SETTER);
      }
      Function method =
          code.functions.lower(
              Objects.requireNonNull(Routine.of(it)),
              -1,
              it.role() == Member.Role.GETTER && isStringTag(it.name(), traits)
                  ? Function.STRING_TAG
                  : key != null ? SymbolMembers.nameOf(key) : code.literals.nameOf(it.name()),
              traits,
              doc);
      if (key != null) {
        loading.add(symbols.register(key, method));
      }
      return methods.add(method);
    } else if (member instanceof Member.Property it && key != null) {
      Expr value = code.statements.optional(it.initializer());
      boolean isStatic = traits.contains(Function.Trait.STATIC);
      return value == null
          || (isStatic ? loading : initializers).add(symbols.store(key, value, isStatic));
    } else if (member instanceof Member.Property it
        && isStringTag(it.name(), traits)
        && code.statements.optional(it.initializer()) instanceof Expr.Constant tag) {
      traits.add(Function.Trait.GETTER);
      return methods.add(
          new Function(
              -1,
              Function.STRING_TAG,
              List.of(),
              List.of(),
              TypeUse.of(DataType.Scalar.STRING),
              null,
              Function.returning(List.of(), tag).body(),
              traits,
              doc,
              it.span()));
    } else if (member instanceof Member.Property it) {
      return add(it, traits, doc);
    } else if (member instanceof Member.StaticBlock it) {
      return loading.add(new Stmt.Block(it.span(), null, code.statements.body(it.body())));
    }
    // An index signature: the runtime keeps the keys that the class does not declare.
    return true;
  }

  private boolean isStringTag(PropertyName name, Set<Function.Trait> traits) {
    return code.builtIns.isSymbol(name, Function.STRING_TAG)
        && !traits.contains(Function.Trait.STATIC);
  }

  private boolean add(Member.Property field, Set<Function.Trait> traits, Doc doc) {
    String name = code.literals.nameOf(field.name());
    TypeUse type =
        code.expressionTypes.use(
            code.typings.typeOfField(field), field.optional(), symbol.name() + " " + name, field);
    if (traits.contains(Function.Trait.ABSTRACT)) {
      traits.add(Function.Trait.GETTER);
      return methods.add(
          new Function(
              -1, name, List.of(), List.of(), type, null, List.of(), traits, doc, field.span()));
    }
    Expression initializer = field.initializer();
    String fault = initializer == null ? null : code.porting.faultIn(initializer.span());
    Expr value =
        fault != null ? Expr.refused(field.span(), fault) : code.statements.optional(initializer);
    boolean isStatic = traits.contains(Function.Trait.STATIC);
    if (isStatic && value != null && (!loading.isEmpty() || isAskedForEarly(field, name))) {
      Span span = field.span();
      loading.add(
          new Stmt.Evaluate(
              span,
              new Expr.Assign(
                  span,
                  new Expr.Property(
                      span, new Expr.ClassName(span, typeOf(symbol, code).definition()), name),
                  "",
                  value)));
      return fields.add(
          new ClassCode.Field(name, type, traits, ClassCode.Writes.LATE, null, doc, span));
    }
    boolean inherited = !isStatic && assignments.isInherited(name);
    boolean inPlace =
        isStatic
            || (!inherited
                && initializers.isEmpty()
                && captures.isEmpty()
                && !ReturningConstructor.isInLineOf(code.baseOf(node), code)
                && initializer != null
                && !FieldAssignments.usesThis(initializer));
    boolean defines =
        !field.modifiers().has(Modifiers.Keyword.DECLARE)
            && !code.workspace.assigningFields().contains(field.span().file());
    if (value != null && !inPlace) {
      initializers.add(store(name, value));
    } else if (value == null && inherited && defines && type.optional()) {
      initializers.add(store(name, new Expr.Nothing(field.span(), false)));
    } else if (value == null && !isStatic && !defines && !assignments.isAlwaysAssigned(name)) {
      traits.add(Function.Trait.KEY_ONCE_ASSIGNED);
      if (captures.isCalledEarly()) {
        traits.add(Function.Trait.ASSIGNED_BY_BASE);
      }
    }
    ClassCode.Writes writes =
        field.definite()
            ? ClassCode.Writes.LATE
            : assignments.writesOf(field.modifiers(), name, value == null ? 0 : 1, inPlace);
    return inherited
        || fields.add(
            new ClassCode.Field(
                name, type, traits, writes, inPlace ? value : null, doc, field.span()));
  }

  /** Whether the class tests a static field, which an object of it is made for. */
  private boolean isAskedForEarly(Member.Property field, String name) {
    return Nodes.contains(
            field,
            it -> it instanceof Expression.Identifier use && code.typings.symbolOf(use) == symbol,
            any -> true)
        && Nodes.contains(
            node,
            it ->
                it instanceof Expression.Access use
                    && use.name().text().equals(name)
                    && code.expressions.symbolOf(use.object()) == symbol
                    && code.contexts.isCondition(use),
            any -> true);
  }

  private static Set<Function.Trait> traitsOf(Modifiers modifiers, @Nullable PropertyName name) {
    Set<Function.Trait> traits = EnumSet.noneOf(Function.Trait.class);
    if (modifiers.has(Modifiers.Keyword.PRIVATE) || name instanceof PropertyName.Private) {
      traits.add(Function.Trait.PRIVATE);
    } else if (!modifiers.has(Modifiers.Keyword.PROTECTED)) {
      traits.add(Function.Trait.PUBLIC);
    }
    if (modifiers.has(Modifiers.Keyword.STATIC)) {
      traits.add(Function.Trait.STATIC);
    }
    if (modifiers.has(Modifiers.Keyword.ABSTRACT)) {
      traits.add(Function.Trait.ABSTRACT);
    }
    return traits;
  }

  static Stmt store(String field, Expr value) {
    Span span = value.span();
    return new Stmt.Evaluate(
        span,
        new Expr.Assign(
            span,
            new Expr.Property(span, new Expr.Self(span, Expr.Self.Of.CLASS), field),
            "",
            value));
  }

  private Function constructor(Member.Constructor written, Doc doc) {
    Routine routine = Objects.requireNonNull(Routine.of(written));
    List<ClassCode.Field> properties = new ArrayList<>();
    List<Stmt> stores = new ArrayList<>();
    for (Signature.Parameter it : routine.parameters()) {
      if (!it.modifiers().keywords().isEmpty() && it.binding() instanceof Binding.Identifier name) {
        Variable variable = code.locals.of(name);
        if (!assignments.isInherited(name.name())) {
          properties.add(
              new ClassCode.Field(
                  name.name(),
                  // A default takes undefined from the parameter, but not from the property.
                  variable
                      .type()
                      .optionalIf(
                          code.types
                              .members(code.typings.declaredTypeOf(name))
                              .contains(Type.Intrinsic.UNDEFINED)),
                  traitsOf(it.modifiers(), null),
                  assignments.writesOf(it.modifiers(), name.name(), 1, false),
                  null,
                  Doc.NONE,
                  it.span()));
        }
        stores.add(store(name.name(), new Expr.Read(name.span(), variable)));
      }
    }
    fields.addAll(0, properties);
    stores.addAll(assignments.definesFieldsFirst(routine) ? 0 : stores.size(), initializers);
    Set<Function.Trait> traits = traitsOf(written.modifiers(), null);
    if (baseType != null) {
      // Its base may make one, as in 'new this.constructor()'.
      traits.remove(Function.Trait.PRIVATE);
    }
    Function plain = code.functions.lower(routine, -1, symbol.name(), traits, doc);
    List<Stmt> body = new ArrayList<>(plain.body());
    int start = Objects.requireNonNull(written.body()).span().start();
    int prologue = (int) body.stream().takeWhile(it -> it.span().start() < start).count();
    body.addAll(
        Math.max(prologue, body.stream().map(Stmt::callsSuper).toList().indexOf(true) + 1), stores);
    return plain.withBody(body);
  }

  /** The constructor of a class without one passes its arguments on. */
  private Function implicit(@Nullable DataType base) {
    List<Function.Parameter> parameters = new ArrayList<>();
    List<Stmt> body = new ArrayList<>();
    Span span = node.span();
    List<Function.Parameter> ofBuiltIn = subclass == null ? null : subclass.parameters();
    if (ofBuiltIn != null) {
      parameters.addAll(ofBuiltIn);
    } else if (base == DataType.Scalar.ERROR) {
      parameters.add(
          new Function.Parameter(
              code.locals.made("message", TypeUse.of(DataType.Scalar.STRING).optionalIf(true)),
              true,
              false));
    } else if (base != null) {
      Callable inherited =
          code.types.signatures.open(
              code.types.shapeOf(code.types.values.typeOf(symbol)).constructs().get(0));
      parameters.addAll(code.functionValues.parametersOf(inherited, node));
    }
    if (base != null) {
      List<Expr> arguments = FunctionValues.passing(parameters, span);
      body.add(
          new Stmt.Evaluate(
              span,
              new Expr.Call(
                  span, new Expr.Self(span, Expr.Self.Of.BASE), List.of(), arguments, null)));
    }
    body.addAll(initializers);
    if (afterSuper != null) {
      body.addAll(
          code.functions
              .lower(Objects.requireNonNull(Routine.of(afterSuper)), -1, "", Set.of(), Doc.NONE)
              .body());
    }
    return new Function(
        -1,
        symbol.name(),
        List.of(),
        parameters,
        null,
        null,
        body,
        Set.of(Function.Trait.PUBLIC),
        Doc.NONE,
        span);
  }
}
