package dev.ts2java.frontend.diagnostics;

import java.util.List;
import java.util.stream.Stream;

/**
 * The catalogue of what cannot be translated, which {@link Problem#UNTRANSLATABLE} reports. Each
 * kind has the subject of that sentence, a way out, and the classes of the arguments that {@code
 * {n}} stands for in either.
 */
public enum Refusal {
  // Programs, modules and names.
  TYPE_ERROR("Code with the error {0}", "Correct it: {1}", String.class, String.class),
  UNDECIDED_TYPE(
      "An expression whose type is too complex to decide", "Give the values in it plainer types."),
  NO_SOURCE(
      "'{0}', which has no TypeScript source,",
      "Write it in Java, and pass --bind {0}=com.acme.Host.{1}.", String.class, String.class),
  MALFORMED_BINDING(
      "The binding to '{0}'",
      "Name a package, a class and a static method, as in com.acme.Host.send.", String.class),
  JSX("JSX", "Move it to a module that is no input, and that no translated code imports."),
  MODULE_EXPRESSION("'import()'", "Import the module at the top of the file."),
  IMPORT_META("'{0}'", "Pass what the code needs of it as a parameter.", String.class),
  USING("'using' with a pattern, or directly in a 'case',", "Declare one name, inside braces."),
  WITH("'with'", "Name the object before each of its properties."),
  DECLARED_TWICE("A name that is declared twice", "Declare it once."),
  NAME_AS_VALUE("'{0}' as a value", "Use its members by their names.", String.class),
  VARIABLE_OUT_OF_SCOPE(
      "Using '{0}' outside the statements after its declaration",
      "Declare it earlier, in the block that holds all its uses.", String.class),
  JUMP_WITHOUT_TARGET(
      "A jump to no loop, switch or label of its own function",
      "TypeScript refuses it too; remove it."),

  // Classes.
  CLASS_WITHOUT_CODE("The class '{0}'", "Declare it by name, with its code.", String.class),
  CLASS_EXPRESSION(
      "A class expression at this place", "Declare the class at the top level of a module."),
  CLASS_AS_VALUE(
      "A generic class that uses the variables of a function, as a constructor type,",
      "Pass a function that makes the object."),
  LOCAL_CLASS(
      "'this' in a static method of a class inside a function, which another class extends,",
      "Name the class, or move both to the top level of a module."),
  CAPTURED_VARIABLE(
      "A class that uses '{0}', which the function around it declares again or later,",
      "Declare it once, before the class.", String.class),
  CAPTURE_BEFORE_SUPER(
      "A class that uses a variable of the function around it, and whose base class calls methods while it is made,",
      "Move the variable to the top level of the module, or call those methods after 'new'."),
  DECORATOR("A decorator", "Remove it, or pass --types-only to translate the types alone."),
  ABSTRACT_MEMBER(
      "A class with an abstract member that is not abstract itself", "Write 'abstract class'."),
  EXTENDS_BUILT_IN(
      "A class that extends a built-in other than an error, Map, Set or Array",
      "Hold the built-in in a field."),
  BUILT_IN_OVERRIDE(
      "Overriding '{0}' of a built-in in this way", "Give the member another name.", String.class),
  INHERITED_STATIC(
      "'{0}' of a class that extends a built-in",
      "Make the object with 'new', and add the items to it.", String.class),
  ITEMS_BEFORE_FIELDS(
      "A constructor that passes items to an override of '{0}', before the fields that it uses exist,",
      "Declare a constructor that calls 'super()' without arguments, and add the items after that.",
      String.class),
  LENGTH_OF_SUBCLASS(
      "A length for a subclass of Array that has no constructor",
      "Declare one that passes the length to 'super()'."),
  ARRAY_SPECIES(
      "'{0}' of a subclass of Array whose constructor takes no length",
      "Spread the object into an array first.", String.class),
  EXTENDS_ERROR_KIND("A class that extends this kind of error", "Extend Error, and set the name."),
  EXTENDS_FOREIGN("Extending what is no class of this program", "Hold one in a field instead."),
  BEFORE_SUPER(
      "These statements before 'super()'",
      "Call 'super()' in a statement of its own, and move them after it."),
  PROTOTYPE_CALL("A change to a prototype", "Write a class that extends the other."),
  PROTOTYPE_WRITE("A change to a prototype", "Write a class, or a function that takes the object."),

  // Functions and calls.
  THIS_OUTSIDE_METHOD(
      "'{0}' outside a method",
      "Use an arrow function, or pass the object as a parameter.", String.class),
  STATIC_METHOD_AS_VALUE(
      "The static member '{0}' as a value", "Call it in an arrow function.", String.class),
  SPREAD_INTO_PARAMETERS("A spread into parameters that are no rest", "Pass the items one by one."),
  EXTRA_ARGUMENT(
      "An argument that the method in Java does not take",
      "Declare the parameter in every method of this name."),

  // Async functions, generators and iterators.
  AWAIT_IN_GENERATOR("An await in a plain generator", "Write 'async function*'."),
  TASK_WHILE_LOADING(
      "Under '--async blocking', a call that is not awaited while an imported module or a class is loaded",
      "Await it, or make it in a function that is called after the import."),
  AWAIT_OUTSIDE_ASYNC("An 'await' outside an async function", "Mark the function 'async'."),
  YIELD_OUTSIDE_GENERATOR("A 'yield' outside a generator", "Write 'function*'."),
  WAIT_IN_PLAIN_FUNCTION(
      "An await or a yield in a plain function", "Make the function async, or a generator."),
  LONG_RUN_OF_WAITS(
      "A run of more than {0} statements that await or yield",
      "Move a part of it into a function of its own.", Integer.class),
  ASYNC_RESULT("An async function whose result is no Promise", "Declare its result as Promise<…>."),
  GENERATOR_RESULT("A generator of this type", "Declare its result as Generator<T>."),
  ITERATOR_HELPER("'{0}' of an iterator", "Spread it into an array first.", String.class),
  ITERATOR_LITERAL("An iterator, or its result, with these members", "Write a generator function."),

  // Literals, patterns and assignments.
  COMPUTED_NAME("A computed name at this place", "Write the name out."),
  OBJECT_LITERAL(
      "An object literal of type '{0}'",
      "Use 'new' for a class. For another type, write the keys of its methods out.",
      TypeName.class),
  ACCESSOR_IN_DICTIONARY(
      "An accessor, or 'this', in an object with an index signature", "Use a class."),
  SPREAD_INTO_WIDE_TYPE(
      "A spread into a type with this many properties", "Write the properties out."),
  ASSIGNMENT_TARGET(
      "This assignment", "Make it a statement of its own, to a variable or a named property."),
  ASSIGNMENT_TO_METHOD(
      "An assignment to the method '{0}' of '{1}'",
      "Declare it as a property that holds a function.", String.class, TypeName.class),
  DELETE_ELEMENT("'delete' on an array, with a key that is no number,", "Use splice."),

  // Types.
  REIFIED_ARGUMENT(
      "The type argument '{0}' of a class that casts literals to it",
      "Use an object type without methods, or pass the class a function that makes the objects.",
      TypeName.class),
  NULL_ARGUMENT_WITH_UNDEFINED(
      "A type argument that admits null, where the generic code adds undefined,",
      "Write 'T | null | undefined' there."),
  MAPPED_VALUE(
      "Making or computing with a value that is mapped to '{0}'",
      "Only pass it on to places with the same mapping, drop the mapping, or pass --types-only.",
      TypeName.class),

  // Built-ins.
  BUILT_IN("The built-in '{0}'", "Use one of those in docs/built-ins.md.", String.class),
  EVAL("The built-in '{0}'", "Write the code out, and call it directly.", String.class),
  PROXY("The built-in '{0}'", "Write a class with accessors in its place.", String.class),
  BUILT_IN_ARGUMENTS(
      "A call of this built-in with these arguments", "Use one of the forms in docs/built-ins.md."),
  TUPLE_CHANGE("'{0}' on a tuple", "Give the value an array type.", String.class),
  CLONE_OF_INSTANCE(
      "'structuredClone' of an instance of a class, which gives a plain object,",
      "Give the class a method that copies it."),
  UNSUPPORTED_REGEX("This regular expression", "{0}. Write it another way.", String.class),
  INVALID_REGEX("This regular expression", "{0}. Correct it.", String.class),
  REPLACER_FROM_CALL("A callback of 'replace' that a call gives", "Put it in a constant first."),
  PATTERN_OR_TEXT_AFTER_CALL(
      "'{0}' with a string or a pattern, on the result of a call,",
      "Put the result in a constant first.", String.class),
  LOCALE("This locale with these options", "{0}. See docs/built-ins.md.", String.class),
  LOCALE_OPTION("The option '{0}'", "Use only {1}.", String.class, String.class),
  LOCALE_FROM_CALL(
      "A locale or options that a call gives, after another call,",
      "Put them in a constant first."),
  TIMER_ARGUMENTS(
      "A timer that passes these arguments on",
      "Put the function and its arguments in constants first."),
  PROMISE_HANDLERS(
      "'{0}' with no handler, or with two of which one gives a promise,",
      "Pass one to 'then', and the other to 'catch'.", String.class),
  ASYNC_FINALLY(
      "A handler of 'finally' that gives a promise", "Use try and finally in an async function."),

  // Schemas.
  ENDLESS_SCHEMA(
      "A schema that builds itself anew at each level",
      "Give the recursive schema a constant of its own, and name that inside it."),
  SCHEMA_MEMBER(
      "'{0}' of a schema or of its result",
      "Translated code can call parse and safeParse, and read the code, the message and the path of each issue.",
      String.class),
  URL_WITH_BASE("A URL with a base", "Join the two texts, and pass one absolute URL.");

  /** A type, as the TypeScript program would write it. */
  public record TypeName(String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  private final String what;
  private final String wayOut;

  @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
  private final List<Class<?>> parameters;

  Refusal(String what, String wayOut, Class<?>... parameters) {
    this.what = what;
    this.wayOut = wayOut;
    this.parameters = List.of(parameters);
  }

  /** The refusal of a built-in that is not translated, by its qualified name. */
  public static Untranslatable ofBuiltIn(String name) {
    return switch (name) {
      case "eval", "Function", "new Function" -> EVAL.of(name);
      case "new Proxy", "Proxy.revocable" -> PROXY.of(name);
      default -> BUILT_IN.of(name);
    };
  }

  public String what() {
    return what;
  }

  public String wayOut() {
    return wayOut;
  }

  /** What to throw. Its place is that of the nearest construct around it. */
  public Untranslatable of(Object... arguments) {
    if (!Stream.of(arguments).map(Object::getClass).toList().equals(parameters)) {
      throw new IllegalArgumentException(
          this + " takes " + parameters + ", not " + List.of(arguments));
    }
    return new Untranslatable(Problem.filled(what, arguments), Problem.filled(wayOut, arguments));
  }
}
