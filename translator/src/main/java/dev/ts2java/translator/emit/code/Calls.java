package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.CodeBlock;
import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.runtime.js.Dynamic;
import dev.ts2java.translator.emit.code.Value.Binds;
import dev.ts2java.translator.plan.CodePlan;
import dev.ts2java.translator.plan.Demands;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes calls of the program's functions, methods and constructors. */
final class Calls {
  private final Frame frame;

  Calls(Frame frame) {
    this.frame = frame;
  }

  /** Generic code may give a bound, or any value, where the caller knows the type. */
  Value call(Expr.Call node, @Nullable JavaType wanted) {
    int erasures = frame.generics.erasures;
    Value value = dispatch(node, wanted);
    TypeUse known = node.typeArguments().isEmpty() ? null : node.result();
    boolean vaguer =
        known != null
            && (frame.generics.erasures > erasures
                || (mentionsAny(value.type()) && !mentionsAny(frame.plan.stored(known))));
    return known != null && vaguer
        ? frame.coercions.to(frame.expressions.usable(value), frame.plan.stored(known))
        : value;
  }

  private static boolean mentionsAny(JavaType type) {
    return type.base() == Library.OBJECT || type.arguments().stream().anyMatch(Calls::mentionsAny);
  }

  private Value dispatch(Expr.Call node, @Nullable JavaType wanted) {
    Expr callee = node.callee();
    if (callee instanceof Expr.Named it) {
      CodePlan.Placed placed = placed(it);
      return invoke(
          homeOf(placed.module()),
          placed.signature(),
          placed.function(),
          node.typeArguments(),
          node.arguments(),
          wanted);
    } else if (callee instanceof Expr.BuiltIn it) {
      Value own = new Intrinsics(frame, node).call(it.name());
      return own != null ? own : new GlobalCalls(frame, node, wanted).call(it.name());
    } else if (callee instanceof Expr.Foreign it) {
      return new Intrinsics(frame, node).foreign(it.declared());
    } else if (callee instanceof Expr.Self) {
      return callSuper(node.arguments());
    } else if (callee instanceof Expr.Property it && it.owner() instanceof Expr.ClassName owner) {
      ClassMembers.Method method =
          frame.program.members.method(
              frame.plan.plan().get(owner.definition()).type(), it.name(), null, true);
      if (method != null) {
        return invoke(
            homeOf(method.owner()),
            method.signature(),
            method.function(),
            node.typeArguments(),
            node.arguments(),
            wanted);
      }
    } else if (callee instanceof Expr.Property it) {
      Expr length = it.owner() instanceof Expr.Call ? ArrayFactories.lengthIn(it.owner()) : null;
      if (length != null && it.name().equals("fill") && node.arguments().size() == 1) {
        return new ArrayFactories(frame, node, wanted).filled(length);
      }
      Value owner = frame.places.ownerOf(it);
      List<Narrowing.Member> members = frame.narrowing.leftOf(owner.type(), it.owner());
      return members.isEmpty() || it.name().equals("toString")
          ? method(owner, it.name(), node, wanted)
          : frame.narrowing.byMember(
              owner,
              members,
              null,
              each ->
                  frame.states.stored(
                      frame.expressions.usable(method(each, it.name(), node, wanted))));
    }
    return apply(frame.generics.bounded(frame.expressions.present(callee)), node);
  }

  /** A call whose result is not used. */
  Value forEffect(Expr.Call node) {
    if (!(node.callee() instanceof Expr.Property it)
        || it.owner() instanceof Expr.ClassName
        || !it.name().matches("push|set|add")) {
      return call(node, null);
    }
    return methodForEffect(frame.places.ownerOf(it), it.name(), node);
  }

  /** Without a result to give, Java's own collections often have the method. */
  Value methodForEffect(Value owner, String name, Expr.Call node) {
    List<JavaType> parts = owner.type().arguments();
    List<Expr> given = node.arguments();
    boolean adds =
        (owner.is(Library.LIST) && name.equals("push"))
            || (owner.is(Library.MAP) && name.equals("set"))
            || (owner.is(Library.SET) && name.equals("add"));
    if (!adds || given.size() != parts.size() || given.get(0) instanceof Expr.Spread) {
      return method(owner, name, node, null);
    }
    frame.loops.noteResize(owner.type());
    if (!owner.is(Library.LIST)) {
      frame.lambdas.noteCompared(parts.get(0));
    }
    Value[] passed =
        IntStream.range(0, parts.size())
            .mapToObj(
                i -> frame.declarations.targeted(frame.expressions.to(given.get(i), parts.get(i))))
            .toArray(Value[]::new);
    return frame.callOn(Value.VOID, owner, owner.is(Library.MAP) ? "put" : "add", passed);
  }

  CodePlan.Placed placed(Expr.Named function) {
    CodePlan.Placed placed = frame.plan.function(function.function());
    if (placed == null) {
      throw Untranslatable.again();
    }
    return placed;
  }

  /** What stands before a static member of a class. */
  CodeBlock homeOf(JavaClass home) {
    return home.id() == frame.owner.id() && frame.literals.isEmpty()
        ? CodeBlock.of("")
        : frame.code("$T.", frame.scope.name(home.name()));
  }

  /** What stands before a method of a value. */
  CodeBlock before(Value owner) {
    return "this".equals(owner.path())
        ? CodeBlock.of("")
        : frame.code("$L.", Frame.receiver(owner));
  }

  Value method(Value given, String name, Expr.Call node, @Nullable JavaType wanted) {
    Value owner = frame.operators.primitive(given);
    ClassMembers.Method own = frame.program.members.method(owner.type(), name, null, false);
    Form form = frame.plan.formOf(owner.type());
    if (form == null
        && !owner.type().arguments().isEmpty()
        && name.matches("includes|(lastI|i)ndexOf|has|get|delete")) {
      frame.lambdas.noteCompared(owner.type().arguments().get(0));
    }
    if (own != null) {
      frame.places.calling(owner, own.signature().name());
      return invoke(
          before(owner),
          own.signature(),
          own.function(),
          node.typeArguments(),
          node.arguments(),
          wanted);
    } else if (form instanceof Form.Data data
        && !(name.equals("toString") && !frame.places.has(owner.type(), name))
        && !name.equals("hasOwnProperty")) {
      Form.Method declared =
          data.methods().stream()
              .filter(
                  it ->
                      it.key().equals(name)
                          && it.required() <= node.arguments().size() + (it.rest() ? 1 : 0)
                          && (it.rest() || node.arguments().size() <= it.parameters().size()))
              .findFirst()
              .or(() -> data.methods().stream().filter(it -> it.key().equals(name)).findFirst())
              .orElse(null);
      if (declared != null) {
        return invoke(
            before(owner),
            Signature.of(declared).with(frame.plan.bindings(owner.type())),
            null,
            node.typeArguments(),
            node.arguments(),
            wanted);
      }
      return apply(
          frame.states.unwrapped(frame.states.flattened(frame.places.field(owner, name))), node);
    } else if (owner.is(Library.ITERATOR)
        || owner.is(Library.ASYNC_ITERATOR)
        || name.equals(Function.ITERATOR)
        || (name.equals("next") && frame.sequences.itemOf(owner.type()) != null)) {
      return frame.sequences.method(owner, name, node.arguments());
    } else if (name.matches("includes|has")
        && node.arguments().size() == 1
        && mayBeNoMember(owner, node.arguments().get(0))) {
      return frame.callStatic(
          Value.BOOLEAN,
          Dynamic.class,
          "contains",
          owner,
          frame.expressions.stored(uncast(node.arguments().get(0))));
    } else if ((owner.is(Library.OBJECT) || owner.type().base() instanceof JavaType.Variable)
        && !name.equals("hasOwnProperty")
        && !(name.equals("toString") && node.arguments().isEmpty())) {
      return new DynamicCalls(frame, node).method(owner, name);
    } else if (owner.is(Library.LIST) || owner.is(Library.ENTRY) || form instanceof Form.Tuple) {
      return new ArrayCalls(frame, node, wanted, owner).call(name);
    } else if (owner.is(Library.FUTURE)) {
      return new PromiseCalls(frame, node, wanted).method(owner, name);
    }
    return owner.is(Library.MAP) || owner.is(Library.SET)
        ? new CollectionCalls(frame, node, wanted).method(owner, name)
        : new ValueCalls(frame, node, wanted, owner).call(name);
  }

  /** A value is often cast to a union of literals only to ask whether it is one of them. */
  private boolean mayBeNoMember(Value collection, Expr sought) {
    List<JavaType> parts = collection.type().arguments();
    return collection.type().base() instanceof Library
        && !parts.isEmpty()
        && frame.plan.formOf(parts.get(0).content()) instanceof Form.Enumeration
        && (sought instanceof Expr.Cast
            || (!(sought instanceof Expr.Constant)
                && !Effects.in(sought)
                && !frame.expressions.trial(sought).content().equals(parts.get(0).content())));
  }

  private static Expr uncast(Expr value) {
    return value instanceof Expr.Cast it ? it.operand() : value;
  }

  private Value apply(Value function, Expr.Call node) {
    Signature signature = frame.lambdas.signatureOf(function.type());
    if (signature == null
        && (function.is(Library.OBJECT) || function.type().base() instanceof JavaType.Variable)) {
      return new DynamicCalls(frame, node).function(function);
    } else if (signature == null) {
      throw new Untranslatable(
          "Calling a value of type '" + frame.nameOf(function.type()) + "'",
          "Give it a function type with one signature.");
    }
    Value callee =
        function.binds() == Binds.ASSIGNMENT
            ? frame.order.afterStatements(() -> frame.order.first("function", () -> function))
            : function;
    return invoke(
        frame.code("$L.", Frame.receiver(callee)),
        signature,
        null,
        node.typeArguments(),
        node.arguments(),
        null);
  }

  /** A call of a signature, with the function behind it where that is known. */
  Value invoke(
      CodeBlock receiver,
      Signature generic,
      @Nullable Function function,
      List<TypeUse> typeArguments,
      List<Expr> arguments,
      @Nullable JavaType wanted) {
    Function.Contract contract =
        function == null
                || function.contract() == null
                || function.contract().position() >= arguments.size()
            ? null
            : function.contract();
    Map<String, JavaType> bindings =
        bindings(
            generic,
            typeArguments,
            arguments,
            contract != null && contract.proof() == Function.Proof.ASSERTS_PRESENCE,
            wanted);
    if (function != null) {
      frame.generics.distrust(function, generic, bindings);
      frame.generics.fitBounds(function.variables(), bindings, true);
    }
    Signature signature = generic.with(bindings);
    List<Value> passed = pass(signature, arguments, contract);
    CodeBlock head = receiver;
    boolean onlyTakes =
        signature.result() == null
            || Generics.in(Objects.requireNonNull(generic.result())).findAny().isEmpty();
    boolean inferred =
        onlyTakes
            && generic.parameters().stream()
                .allMatch(
                    it ->
                        it.base() instanceof JavaType.Variable
                            || Generics.in(it).findAny().isEmpty());
    if (!inferred
        && (bindings.values().stream().anyMatch(it -> !frame.arrays.explicit(it).isEmpty())
            || !generic.variables().stream().allMatch(it -> isShownByArgument(it, generic)))) {
      CodeBlock owner =
          !receiver.isEmpty()
              ? receiver
              : function != null && function.is(Function.Trait.STATIC)
                  ? frame.code("$T.", frame.scope.name(frame.owner.name()))
                  : CodeBlock.of("this.");
      head = frame.code("$L<$L>", owner, generic.variables().stream().map(bindings::get).toList());
    }
    frame.loops.noteCall();
    Value result =
        frame.call(
            Objects.requireNonNullElse(signature.result(), Value.VOID),
            "$L$L($L)",
            head,
            signature.name(),
            passed);
    return function == null || contract == null
        ? result
        : proving(result, function, contract.proof(), passed.get(contract.position()));
  }

  /** A lambda without types, or a nothing, does not tell Java what a type variable is. */
  private boolean isShownByArgument(String variable, Signature generic) {
    return generic.parameters().stream()
        .anyMatch(
            it -> {
              Signature function = frame.lambdas.signatureOf(it);
              JavaType showing = function == null ? it : function.result();
              return showing != null
                  && it.state() == JavaType.NullState.PLAIN
                  && Generics.in(showing).anyMatch(variable::equals);
            });
  }

  /** The Nullness Checker applies a contract to a local variable or a field. */
  private Value proving(Value result, Function function, Function.Proof proof, Value argument) {
    String path = argument.path();
    if (proof == Function.Proof.ASSERTS_TRUTH) {
      frame.known.add(
          argument.proofs().whenTrue().stream()
              .filter(it -> !it.startsWith(Knowledge.BINDING) && !it.contains("."))
              .toList());
    } else if (path != null
        && !path.contains(".")
        && argument.type().has(JavaType.Flag.NULLABLE)
        && frame.program.planned.has(Demands.Kind.CONTRACT, function.span())) {
      if (proof == Function.Proof.PREDICATE) {
        return result.proving(new Value.Proofs(Set.of(path), Set.of()));
      }
      frame.known.add(Set.of(path));
    }
    return result;
  }

  /**
   * A call that the source does not have gets its type arguments from its arguments, which are
   * variables.
   */
  private Map<String, JavaType> bindings(
      Signature generic,
      List<TypeUse> typeArguments,
      List<Expr> arguments,
      boolean present,
      @Nullable JavaType wanted) {
    Map<String, JavaType> bindings = new HashMap<>();
    JavaType result = generic.result();
    if (result != null && wanted != null && !result.content().arguments().isEmpty()) {
      // Java's type arguments are invariant, so a variable that only takes values in is what the
      // result needs.
      Generics.infer(result.content(), wanted.content(), generic.variables(), bindings);
      generic.parameters().stream()
          .filter(it -> !(it.content().base() instanceof JavaType.Variable))
          .flatMap(Generics::in)
          .forEach(bindings::remove);
    }
    for (int i = 0; i < Math.min(typeArguments.size(), generic.variables().size()); i++) {
      JavaType type = frame.plan.stored(typeArguments.get(i));
      JavaType wider = bindings.get(generic.variables().get(i));
      if (wider == null
          || !wider.state().admitsAllOf(type.state())
          || type.base() == Library.OBJECT) {
        bindings.put(generic.variables().get(i), (present ? type.content() : type).boxed());
      }
    }
    for (int i = 0;
        typeArguments.isEmpty()
            && !generic.variables().isEmpty()
            && i < Math.min(arguments.size(), generic.parameters().size());
        i++) {
      if (arguments.get(i) instanceof Expr.Read it) {
        Generics.infer(
            generic.parameters().get(i),
            frame.valueOf(it.variable()).type(),
            generic.variables(),
            bindings);
      }
    }
    generic
        .variables()
        .forEach(
            it ->
                bindings.putIfAbsent(
                    it,
                    generic.parameters().stream().flatMap(Generics::in).noneMatch(it::equals)
                        ? Value.VOID
                        : Value.ANY));
    return bindings;
  }

  /**
   * A generic class is made as the one that is wanted, since Java's type arguments are invariant.
   */
  Value construct(Expr.New node, @Nullable JavaType wanted) {
    JavaType own = frame.plan.of(node.type());
    JavaType type =
        wanted != null && wanted.content().base().equals(own.base()) ? wanted.content() : own;
    List<Value> passed = pass(constructorOf(type), node.arguments(), null);
    frame.loops.noteCall();
    frame.order.noteChange();
    return new Reification(frame)
        .told(
            frame.declarations.instance(
                type, frame.scope.name(frame.plan.classOf(type).name()), passed));
  }

  private Signature constructorOf(JavaType type) {
    ClassCode code = frame.plan.codeOf(frame.plan.classOf(type).id());
    if (code == null) {
      throw Untranslatable.again();
    }
    frame.generics.fitBounds(code.variables(), frame.plan.bindings(type), false);
    return frame.program.members.constructorOf(type);
  }

  private Value callSuper(List<Expr> given) {
    JavaType base = Objects.requireNonNull(frame.program.members.baseOf(frame.owner.type()));
    if (base.base() != Library.ERROR && !(base.base() instanceof JavaType.Own)) {
      throw new Untranslatable(
          "Extending what is no class of this program", "Hold one in a field instead.");
    }
    frame.order.noteRead(); // Nothing can go before it.
    frame.order.noteChange();
    List<Expr> arguments = new ArrayList<>(given);
    if (!frame.beforeSuper.isEmpty()) {
      arguments.set(
          0,
          frame.named(
              frame.order.afterStatements(
                  () -> {
                    frame.order.precede(frame.statements.sequence(frame.beforeSuper));
                    return frame.expressions.of(given.get(0));
                  })));
    }
    return frame.call(
        Value.VOID,
        "super($L)",
        base.base() == Library.ERROR
            ? GlobalCalls.errorArguments(frame, arguments)
            : pass(constructorOf(base), arguments, null));
  }

  /** The arguments in Java's types. Optional ones at the end are left to an overload. */
  private List<Value> pass(
      Signature signature, List<Expr> arguments, Function.@Nullable Contract contract) {
    List<JavaType> parameters = signature.parameters();
    int fixed = parameters.size() - (signature.rest() ? 1 : 0);
    List<Value> passed = new ArrayList<>();
    for (int i = 0; i < fixed && (i < arguments.size() || i < signature.required()); i++) {
      boolean truth =
          contract != null
              && contract.position() == i
              && contract.proof() == Function.Proof.ASSERTS_TRUTH;
      passed.add(
          i >= arguments.size()
              ? frame.states.nothing(parameters.get(i), false)
              : truth
                  ? frame.operators.condition(arguments.get(i))
                  : frame.expressions.to(arguments.get(i), parameters.get(i)));
    }
    List<Expr> others = arguments.subList(Math.min(fixed, arguments.size()), arguments.size());
    if (signature.rest()) {
      passed.add(frame.arrays.list(others, parameters.get(fixed)));
    } else if (others.stream().anyMatch(Effects::in)) {
      throw new Untranslatable(
          "An argument that the method in Java does not take",
          "Declare the parameter in every method of this name.");
    }
    return passed;
  }
}
