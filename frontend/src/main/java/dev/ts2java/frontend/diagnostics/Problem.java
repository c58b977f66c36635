package dev.ts2java.frontend.diagnostics;

import static dev.ts2java.frontend.diagnostics.Severity.ERROR;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The catalogue of diagnostics. A code is tsc's where tsc has one, and {@code TJ} with a number
 * otherwise; codes never change. Each {@code {n}} in a message stands for an argument.
 */
public enum Problem {
  // Syntax: our own codes are TJ1xxx.
  EXPECTED("TS1005", ERROR, "'{0}' expected."),
  UNTERMINATED_STRING("TS1002", ERROR, "Unterminated string literal."),
  IDENTIFIER_EXPECTED("TS1003", ERROR, "Identifier expected."),
  UNTERMINATED_COMMENT("TS1010", ERROR, "'*/' expected."),
  INDEX_EXPECTED("TS1011", ERROR, "An element access expression should take an argument."),
  SUPER_NEEDS_SUFFIX(
      "TS1034", ERROR, "'super' must be followed by an argument list or member access."),
  CLASS_MEMBER_EXPECTED(
      "TS1068",
      ERROR,
      "Unexpected token. A constructor, method, accessor, or property was expected."),
  EXPRESSION_EXPECTED("TS1109", ERROR, "Expression expected."),
  TYPE_EXPECTED("TS1110", ERROR, "Type expected."),
  OCTAL_LITERAL("TS1121", ERROR, "Octal literals are not allowed. Use the syntax '{0}'."),
  DIGIT_EXPECTED("TS1124", ERROR, "Digit expected."),
  HEX_DIGIT_EXPECTED("TS1125", ERROR, "Hexadecimal digit expected."),
  UNEXPECTED_END("TS1126", ERROR, "Unexpected end of text."),
  INVALID_CHARACTER("TS1127", ERROR, "Invalid character."),
  STATEMENT_EXPECTED("TS1128", ERROR, "Declaration or statement expected."),
  CASE_EXPECTED("TS1130", ERROR, "'case' or 'default' expected."),
  TYPE_MEMBER_EXPECTED("TS1131", ERROR, "Property or signature expected."),
  ENUM_MEMBER_EXPECTED("TS1132", ERROR, "Enum member expected."),
  VARIABLE_EXPECTED("TS1134", ERROR, "Variable declaration expected."),
  ARGUMENT_EXPECTED("TS1135", ERROR, "Argument expression expected."),
  ENTRY_EXPECTED("TS1136", ERROR, "Property assignment expected."),
  ELEMENT_EXPECTED("TS1137", ERROR, "Expression or comma expected."),
  PARAMETER_EXPECTED("TS1138", ERROR, "Parameter declaration expected."),
  TYPE_PARAMETER_EXPECTED("TS1139", ERROR, "Type parameter declaration expected."),
  STRING_EXPECTED("TS1141", ERROR, "String literal expected."),
  LINE_BREAK_NOT_PERMITTED("TS1142", ERROR, "Line break not permitted here."),
  BODY_EXPECTED("TS1144", ERROR, "'{' or ';' expected."),
  JSX_VALUE_EXPECTED("TS1145", ERROR, "'{' or JSX element expected."),
  DECLARATION_EXPECTED("TS1146", ERROR, "Declaration expected."),
  UNTERMINATED_TEMPLATE("TS1160", ERROR, "Unterminated template literal."),
  UNTERMINATED_REGEX("TS1161", ERROR, "Unterminated regular expression literal."),
  BINARY_DIGIT_EXPECTED("TS1177", ERROR, "Binary digit expected."),
  OCTAL_DIGIT_EXPECTED("TS1178", ERROR, "Octal digit expected."),
  PROPERTY_PATTERN_EXPECTED("TS1180", ERROR, "Property destructuring pattern expected."),
  ELEMENT_PATTERN_EXPECTED("TS1181", ERROR, "Array element destructuring pattern expected."),
  MERGE_CONFLICT("TS1185", ERROR, "Merge conflict marker encountered."),
  ESCAPE_OUT_OF_RANGE(
      "TS1198",
      ERROR,
      "An extended Unicode escape value must be between 0x0 and 0x10FFFF inclusive."),
  UNTERMINATED_ESCAPE("TS1199", ERROR, "Unterminated Unicode escape sequence."),
  OPTIONAL_CHAIN_FROM_NEW(
      "TS1209", ERROR, "Invalid optional chain from new expression. Did you mean to call '{0}()'?"),
  NAME_AFTER_NUMBER(
      "TS1351", ERROR, "An identifier or keyword cannot immediately follow a numeric literal."),
  BIGINT_WITH_EXPONENT("TS1352", ERROR, "A bigint literal cannot use exponential notation."),
  BIGINT_WITH_FRACTION("TS1353", ERROR, "A bigint literal must be an integer."),
  ENUM_SEPARATOR_EXPECTED(
      "TS1357", ERROR, "An enum member name must be followed by a ',', '=', or '}'."),
  RESERVED_WORD(
      "TS1359", ERROR, "Identifier expected. '{0}' is a reserved word that cannot be used here."),
  JSX_BRACE_IN_TEXT("TS1381", ERROR, "Unexpected token. Did you mean `{'}'}` or `&rbrace;`?"),
  JSX_ANGLE_IN_TEXT("TS1382", ERROR, "Unexpected token. Did you mean `{'>'}` or `&gt;`?"),
  FUNCTION_TYPE_IN_UNION(
      "TS1385", ERROR, "Function type notation must be parenthesized when used in a union type."),
  CONSTRUCTOR_TYPE_IN_UNION(
      "TS1386",
      ERROR,
      "Constructor type notation must be parenthesized when used in a union type."),
  FUNCTION_TYPE_IN_INTERSECTION(
      "TS1387",
      ERROR,
      "Function type notation must be parenthesized when used in an intersection type."),
  CONSTRUCTOR_TYPE_IN_INTERSECTION(
      "TS1388",
      ERROR,
      "Constructor type notation must be parenthesized when used in an intersection type."),
  RESERVED_VARIABLE_NAME("TS1389", ERROR, "'{0}' is not allowed as a variable declaration name."),
  RESERVED_PARAMETER_NAME("TS1390", ERROR, "'{0}' is not allowed as a parameter name."),
  UNEXPECTED_WORD("TS1434", ERROR, "Unexpected keyword or identifier."),
  CALL_IN_ANNOTATION("TS1441", ERROR, "Cannot start a function call in a type annotation."),
  INITIALIZER_EXPECTED("TS1442", ERROR, "Expected '=' for property initializer."),
  CATCH_EXPECTED("TS1472", ERROR, "'catch' or 'finally' expected."),
  ACCESS_AFTER_INSTANTIATION(
      "TS1477", ERROR, "An instantiation expression cannot be followed by a property access."),
  OCTAL_ESCAPE("TS1487", ERROR, "Octal escape sequences are not allowed. Use the syntax '{0}'."),
  ESCAPE_NOT_ALLOWED("TS1488", ERROR, "Escape sequence '{0}' is not allowed."),
  LEADING_ZERO("TS1489", ERROR, "Decimals with leading zeros are not allowed."),
  SEPARATOR_NOT_ALLOWED("TS6188", ERROR, "Numeric separators are not allowed here."),
  CONSECUTIVE_SEPARATORS(
      "TS6189", ERROR, "Multiple consecutive numeric separators are not permitted."),
  JSX_WRONG_CLOSING_TAG("TS17002", ERROR, "Expected corresponding JSX closing tag for '{0}'."),
  UNARY_BEFORE_POWER(
      "TS17006",
      ERROR,
      "An unary expression with the '{0}' operator is not allowed in the left-hand side of an exponentiation expression. Consider enclosing the expression in parentheses."),
  JSX_UNCLOSED_ELEMENT("TS17008", ERROR, "JSX element '{0}' has no corresponding closing tag."),
  JSX_UNCLOSED_FRAGMENT("TS17014", ERROR, "JSX fragment has no corresponding closing tag."),
  JSX_WRONG_FRAGMENT_END("TS17015", ERROR, "Expected corresponding closing tag for JSX fragment."),
  NESTED_TOO_DEEPLY(
      "TJ1001",
      ERROR,
      "The code is nested too deeply. Move a part of it into a declaration of its own."),
  UNUSED_EXPECTATION("TS2578", ERROR, "Unused '@ts-expect-error' directive."),
  IGNORED_EXPECTATION(
      "TS2578",
      Severity.WARNING,
      "ts2java finds no error for this '@ts-expect-error' directive, and translates its line as it stands. Remove the directive, or if tsc needs it, use @ts-ignore."),
  UNPROVED_EXPECTATION(
      "TS2578",
      Severity.WARNING,
      "This '@ts-expect-error' directive seems unused, but ts2java cannot decide a type on its line, and so may not know the expected error."),

  // Files, configuration and modules: TJ2xxx.
  FILE_NOT_FOUND("TS6053", ERROR, "File '{0}' not found."),
  CANNOT_READ("TS5083", ERROR, "Cannot read file '{0}': {1}."),
  NOT_TYPESCRIPT(
      "TS6054",
      ERROR,
      "File '{0}' is not TypeScript. An input is a .ts, .tsx, .mts or .cts file, a folder, or a tsconfig*.json."),
  NO_INPUTS(
      "TS18003",
      ERROR,
      "No inputs were found in config file '{0}'. Check its 'files', 'include' and 'exclude'."),
  ROOT_NOT_OBJECT("TS5092", ERROR, "The root value of a '{0}' file must be an object."),
  BAD_OPTION_TYPE("TS5024", ERROR, "Option '{0}' requires a value of type {1}."),
  BAD_CHOICE("TS6046", ERROR, "Option '{0}' must be one of '{1}'."),
  MANY_STARS("TS5061", ERROR, "Pattern '{0}' can have at most one '*' character."),
  BAD_GLOB(
      "TS5010",
      ERROR,
      "Pattern '{0}' cannot end in '**', or have '..' after a wildcard. For all files below a folder, write 'folder/**/*'."),
  BASE_CONFIG_NOT_FOUND(
      "TS6053", ERROR, "File '{0}' not found. If it is in a package, install that first."),
  CIRCULAR_CONFIG("TS18000", ERROR, "Circularity detected while resolving configuration: {0}."),
  TYPES_NOT_FOUND(
      "TS2688",
      Severity.WARNING,
      "Cannot find type definition file for '{0}'. Install its package if the input uses its types."),
  NO_TYPESCRIPT("TJ2001", ERROR, "Folder '{0}' has no TypeScript files."),
  BAD_ENCODING("TJ2002", ERROR, "The file is not valid {0} from here on. {1}."),
  AMBIGUOUS_ENCODING(
      "TJ2020",
      Severity.WARNING,
      "The file is valid both as UTF-8 and as {0}, and is read as UTF-8. To settle that, save it as UTF-8 with a byte-order mark."),
  BAD_JSON("TJ2003", ERROR, "Invalid JSON: {0}."),
  BAD_PATH("TJ2004", ERROR, "This path has a character that file names cannot have here. {0}"),
  GARBLED_NAME("TJ2021", ERROR, "Cannot decode the name of '{0}'. {1}"),
  FILE_TOO_LARGE(
      "TJ2030",
      ERROR,
      "File '{0}' is larger than {1} MB. Split it, or leave it out of the inputs."),
  CANNOT_LIST("TJ2005", ERROR, "Cannot read folder '{0}': {1}."),
  PACKAGE_JSON_IGNORED("TJ2006", Severity.WARNING, "{0} This package.json is ignored."),
  MIXED_STRICTNESS(
      "TJ2007",
      Severity.WARNING,
      "'{0}' and '{1}' differ in how strictly they are checked. Each is checked under its own options, but both are translated under those of the first. Run them apart to keep both."),
  LIBRARY_ERRORS(
      "TJ2008",
      Severity.WARNING,
      "This installed file is translated although it has {0} here. {1}: {2}"),
  LIB_NOT_FOUND(
      "TS2726",
      Severity.WARNING,
      "Cannot find lib definition for '{0}' in the installed TypeScript. Correct or remove it."),

  // Names and types: TJ3xxx.
  CIRCULAR_ALIAS("TS2456", ERROR, "Type alias '{0}' circularly references itself."),
  CIRCULAR_IMPORT("TS2303", ERROR, "Circular definition of import alias '{0}'."),
  CIRCULAR_BASE("TS2310", ERROR, "Type '{0}' recursively references itself as a base type."),
  CIRCULAR_ANNOTATION(
      "TS2502", ERROR, "'{0}' is referenced directly or indirectly in its own type."),
  DUPLICATE_NAME(
      "TS2300",
      ERROR,
      "Duplicate identifier '{0}'. Rename one, or make its file a module with 'export {}'."),
  VARIABLE_REDECLARED(
      "TS2451", ERROR, "Variable '{0}' is declared twice in one block. Rename one."),
  NOT_IMPLEMENTED(
      "TS2391",
      ERROR,
      "This function has no body. Give it one, or mark it 'declare' or 'abstract'."),
  IMPLEMENTED_TWICE(
      "TS2393",
      ERROR,
      "This function has more than one body. Rename one, or write overloads above a single body."),
  MODULE_NOT_FOUND(
      "TS2307",
      ERROR,
      "Cannot find module '{0}' or its type declarations. Correct the path, or install the package."),
  EXPORT_NOT_FOUND("TS2305", ERROR, "Module '{0}' has no exported member '{1}'."),
  MEMBER_NOT_FOUND("TS2694", ERROR, "Namespace '{0}' has no exported member '{1}'."),
  VALUE_AS_TYPE(
      "TS2749",
      ERROR,
      "'{0}' refers to a value, but is being used as a type here. Did you mean 'typeof {0}'?"),
  TYPE_ARGUMENT_COUNT("TS2314", ERROR, "Type '{0}' takes {1} type argument(s), but got {2}."),
  PROPERTY_NOT_FOUND("TS2339", ERROR, "Property '{0}' does not exist on type '{1}'."),
  TOO_DEEP(
      "TS2589",
      ERROR,
      "Type instantiation is excessively deep and possibly infinite. Give the recursion an end, or write this type out."),
  UNION_TOO_LARGE(
      "TS2590",
      ERROR,
      "This produces a union of more than {0} members. Use a wider type, such as 'string'."),
  TOO_MANY_COMPARISONS(
      "TS2859",
      ERROR,
      "Excessive complexity comparing types: this takes more than {0} steps. Write the type out, or assert it with 'as'."),
  KEY_NOT_FOUND(
      "TJ3020",
      Severity.WARNING,
      "'{0}' is no key of the type that it is picked from, so its property becomes Object. Correct or remove it."),
  UNKNOWN_TYPE(
      "TJ3001",
      Severity.WARNING,
      "The type '{0}' is not known, so it becomes Object. Declare or import it to get a typed Java form."),
  LIBRARY_IMPORT_MISSING(
      "TJ3002",
      Severity.WARNING,
      "Cannot find module '{0}', so its types become Object. Install it to get typed Java forms."),
  LIBRARY_EXPORT_MISSING(
      "TJ3003",
      Severity.WARNING,
      "Module '{0}' has no exported member '{1}', so it becomes Object."),

  NO_JAVA_FORM(
      "TJ3005",
      Severity.WARNING,
      "The type '{0}' has no Java form, so it becomes Object, and JSON is refused for it."),
  CODE_SKIPPED(
      "TJ3006",
      Severity.WARNING,
      "A class that only holds data, and that no code makes, is a model, so the initializer at this place{0} is skipped. Give the class a method, or pass --types-only to say that this is intended."),
  DECLARATIONS_SKIPPED("TJ3007", Severity.NOTE, "Skipped {0}."),
  NULL_CHECKS_OFF(
      "TJ3008",
      Severity.WARNING,
      "strictNullChecks is off, so the Java is @NullUnmarked and --verify proves nothing about null. A type admits null or undefined only where it says so or the code shows it."),
  LIBRARY_TYPE_FAULT(
      "TJ3010", Severity.WARNING, "This type cannot be evaluated, so it becomes Object. {0}"),
  CIRCULAR_INFERENCE(
      "TJ3011",
      Severity.WARNING,
      "The type of '{0}' is needed while it is being inferred, and there it becomes Object. Give it a type annotation."),
  CONSTRAINT_TAKEN(
      "TJ3011",
      Severity.WARNING,
      "The type argument '{0}' cannot be inferred from this call, so the result has its constraint '{1}' instead. Write the type arguments out."),
  TOO_LARGE_FOR_JAVA(
      "TJ3030", ERROR, "This has more than {0} {1}, which is too much for Java. {2}"),
  NO_TYPES(
      "TJ3009",
      Severity.WARNING,
      "The inputs declare and re-export no type that has a Java class."),
  NAME_NOT_FOUND("TS2304", ERROR, "Cannot find name '{0}'. Declare or import it."),
  NAME_MISSPELT("TS2552", ERROR, "Cannot find name '{0}'. Did you mean '{1}'?"),
  SHORTHAND_NOT_FOUND(
      "TS18004", ERROR, "Cannot find name '{0}'. Declare it, or give the property a value."),
  NAMESPACE_NOT_FOUND("TS2503", ERROR, "Cannot find namespace '{0}'. Declare or import it."),
  TYPE_AS_VALUE("TS2693", ERROR, "'{0}' only refers to a type, but is being used as a value here."),
  PROPERTY_MISSPELT(
      "TS2551", ERROR, "Property '{0}' does not exist on type '{1}'. Did you mean '{2}'?"),
  PRIVATE_MEMBER("TS2341", ERROR, "Property '{0}' is private, and only its class can use it."),
  PROTECTED_MEMBER(
      "TS2445",
      ERROR,
      "Property '{0}' is protected, and only its class and subclasses can use it."),
  NO_INDEX(
      "TS7053",
      ERROR,
      "A key of type '{0}' cannot index type '{1}'. Narrow the key, or add an index signature."),
  INDEX_NOT_NUMBER("TS7015", ERROR, "This index is not a number."),
  BAD_COMPUTED_NAME(
      "TS2464",
      ERROR,
      "A computed name must be a string, a number or a symbol, but has type '{0}'."),
  BAD_OBJECT_SPREAD("TS2698", ERROR, "Only an object can be spread here, but this has type '{0}'."),
  BEYOND_TUPLE("TS2493", ERROR, "Tuple type '{0}' has no element at index {1}."),

  // Null and undefined.
  OBJECT_NULL("TS2531", ERROR, "Object is possibly 'null'."),
  OBJECT_UNDEFINED("TS2532", ERROR, "Object is possibly 'undefined'."),
  OBJECT_NULLISH("TS2533", ERROR, "Object is possibly 'null' or 'undefined'."),
  OBJECT_UNKNOWN("TS2571", ERROR, "Object is of type 'unknown'. Test what it is first."),
  NAME_NULL("TS18047", ERROR, "'{0}' is possibly 'null'."),
  NAME_UNDEFINED("TS18048", ERROR, "'{0}' is possibly 'undefined'."),
  NAME_NULLISH("TS18049", ERROR, "'{0}' is possibly 'null' or 'undefined'."),
  NAME_UNKNOWN("TS18046", ERROR, "'{0}' is of type 'unknown'. Test what it is first."),
  NOTHING_USED("TS18050", ERROR, "The value '{0}' cannot be used here."),
  CALLS_NULL("TS2721", ERROR, "Cannot invoke an object which is possibly 'null'."),
  CALLS_UNDEFINED("TS2722", ERROR, "Cannot invoke an object which is possibly 'undefined'."),
  CALLS_NULLISH(
      "TS2723", ERROR, "Cannot invoke an object which is possibly 'null' or 'undefined'."),
  NOT_ITERABLE("TS2488", ERROR, "Type '{0}' cannot be iterated over."),
  NOT_ASYNC_ITERABLE("TS2504", ERROR, "Type '{0}' cannot be iterated over with 'await'."),
  BAD_INDEX("TS2538", ERROR, "Type '{0}' cannot be used as an index type."),
  BAD_GENERIC_INDEX("TS2536", ERROR, "Type '{0}' cannot be used as an index type."),
  USED_BEFORE_ASSIGNED("TS2454", ERROR, "Variable '{0}' is used before being assigned."),
  USED_BEFORE_DECLARED("TS2448", ERROR, "Variable '{0}' is used before its declaration."),
  PROPERTY_UNASSIGNED("TS2565", ERROR, "Property '{0}' is used before being assigned."),
  FIELD_NOT_INITIALIZED(
      "TS2729",
      ERROR,
      "Property '{0}' is used before its initialization. Move this below it, or into the constructor."),
  THIS_BEFORE_SUPER("TS17009", ERROR, "'this' is used before 'super(…)' has been called."),
  CHAIN_ASSIGNED(
      "TS2779",
      ERROR,
      "A chain with '?.' cannot be assigned to. Test for the value with 'if' first."),
  VOID_TESTED("TS1345", ERROR, "An expression of type 'void' cannot be tested for truth."),
  NO_INITIALIZER(
      "TS2564",
      ERROR,
      "Property '{0}' has no initializer and is not definitely assigned in the constructor."),
  NO_FINAL_RETURN(
      "TS2366",
      ERROR,
      "The function can reach its end, but its result type does not include 'undefined'. Return or throw there."),
  NO_RETURN("TS2355", ERROR, "The function returns no value, but its result type needs one."),
  NEVER_RETURNS("TS2534", ERROR, "The function can reach its end, but its result type is 'never'."),
  DELETES_REQUIRED("TS2790", ERROR, "Only an optional property can be deleted."),

  // Values that do not fit.
  NOT_ASSIGNABLE("TS2322", ERROR, "Type '{0}' is not assignable to type '{1}'."),
  BAD_ARGUMENT(
      "TS2345", ERROR, "Argument of type '{0}' is not assignable to parameter of type '{1}'."),
  NOT_EXACTLY_OPTIONAL(
      "TS2375",
      ERROR,
      "Type '{0}' is not assignable to type '{1}' under 'exactOptionalPropertyTypes'. Leave the property out, or add '| undefined' to it."),
  ARGUMENT_NOT_EXACTLY_OPTIONAL(
      "TS2379",
      ERROR,
      "Argument of type '{0}' is not assignable to parameter of type '{1}' under 'exactOptionalPropertyTypes'. Leave the property out, or add '| undefined' to it."),
  UNDEFINED_FOR_ABSENT(
      "TS2412",
      ERROR,
      "Type '{0}' is not assignable to type '{1}' under 'exactOptionalPropertyTypes'."),
  NOT_SATISFIED("TS1360", ERROR, "Type '{0}' does not satisfy the expected type '{1}'."),
  PROPERTY_MISSING(
      "TS2741", ERROR, "Property '{2}' is missing in type '{0}' but required in type '{1}'."),
  PROPERTIES_MISSING(
      "TS2739", ERROR, "Properties '{2}' are missing in type '{0}' but required in type '{1}'."),
  MANY_PROPERTIES_MISSING(
      "TS2740",
      ERROR,
      "Properties '{2}' and more are missing in type '{0}' but required in type '{1}'."),
  EXCESS_PROPERTY(
      "TS2353", ERROR, "'{0}' does not exist in type '{1}', so an object literal cannot set it."),
  EXCESS_PROPERTY_MISSPELT(
      "TS2561", ERROR, "'{0}' does not exist in type '{1}'. Did you mean '{2}'?"),
  NOTHING_IN_COMMON("TS2559", ERROR, "Type '{0}' has no properties in common with type '{1}'."),
  NOT_CALLED(
      "TS2560",
      ERROR,
      "Type '{0}' has no properties in common with type '{1}'. Did you mean to call it?"),
  READONLY_ARRAY(
      "TS4104", ERROR, "Type '{0}' is readonly, and cannot be assigned to the mutable type '{1}'."),
  BAD_IMPLEMENTATION("TS2420", ERROR, "Class '{0}' incorrectly implements interface '{1}'."),
  BAD_SUBCLASS("TS2415", ERROR, "Class '{0}' incorrectly extends base class '{1}'."),
  BAD_MEMBER(
      "TS2416",
      ERROR,
      "Property '{0}' in type '{1}' is not assignable to the same property in base type '{2}'."),
  BAD_SUBINTERFACE("TS2430", ERROR, "Interface '{0}' incorrectly extends interface '{1}'."),
  BAD_INDEXED_MEMBER(
      "TS2411",
      ERROR,
      "Property '{0}' has type '{1}', which does not fit '{2}' of the index signature."),
  ABSTRACT_MEMBER_LEFT(
      "TS2515",
      ERROR,
      "Class '{0}' does not implement the abstract member '{2}' of '{1}'. Implement it, or make the class abstract."),
  ABSTRACT_MEMBERS_LEFT(
      "TS2654",
      ERROR,
      "Class '{0}' does not implement the abstract members '{2}' of '{1}'. Implement them, or make the class abstract."),
  MANY_ABSTRACT_MEMBERS_LEFT(
      "TS2655",
      ERROR,
      "Class '{0}' does not implement the abstract members '{2}' and more of '{1}'. Implement them, or make the class abstract."),
  NO_SUPER_CALL("TS2377", ERROR, "The constructor of a subclass must call 'super(…)'."),
  BAD_TYPE_ARGUMENT("TS2344", ERROR, "Type '{0}' does not satisfy the constraint '{1}'."),
  CAST_CANNOT_HOLD(
      "TS2352",
      ERROR,
      "No value of type '{0}' has type '{1}'. If this is meant, cast to 'unknown' first."),
  NO_OVERLAP("TS2367", ERROR, "Values of the types '{0}' and '{1}' are never equal."),
  CASE_CANNOT_MATCH("TS2678", ERROR, "A value of type '{0}' never matches one of type '{1}'."),
  BAD_OPERANDS("TS2365", ERROR, "Operator '{0}' cannot be applied to types '{1}' and '{2}'."),
  LEFT_NOT_NUMBER("TS2362", ERROR, "The left operand must be a number, but has type '{0}'."),
  RIGHT_NOT_NUMBER("TS2363", ERROR, "The right operand must be a number, but has type '{0}'."),
  CONSTANT_ASSIGNED("TS2588", ERROR, "Cannot assign to '{0}' because it is a constant."),
  IMPORT_ASSIGNED("TS2632", ERROR, "Cannot assign to '{0}' because it is an import."),
  READONLY_ASSIGNED("TS2540", ERROR, "Cannot assign to '{0}' because it is a read-only property."),

  // Calls and parameters.
  ARGUMENT_COUNT("TS2554", ERROR, "Expected {0} argument(s), but got {1}."),
  TOO_FEW_ARGUMENTS("TS2555", ERROR, "Expected at least {0} argument(s), but got {1}."),
  BAD_SPREAD("TS2556", ERROR, "A spread argument must be a tuple, or go to a rest parameter."),
  CALL_TYPE_ARGUMENT_COUNT("TS2558", ERROR, "Expected {0} type argument(s), but got {1}."),
  NO_OVERLOAD("TS2769", ERROR, "No overload matches this call."),
  BAD_OVERLOAD(
      "TS2394",
      ERROR,
      "This overload does not fit its implementation. Widen the implementation's parameters or result."),
  NOT_CALLABLE("TS2349", ERROR, "A value of type '{0}' cannot be called."),
  NEEDS_NEW(
      "TS2348", ERROR, "A value of type '{0}' cannot be called. Did you mean to write 'new'?"),
  RESOLVED_WITH_NOTHING(
      "TS2794",
      ERROR,
      "Expected 1 argument, but got 0. Pass a value, or write 'new Promise<void>'."),
  NOT_CONSTRUCTABLE("TS2351", ERROR, "A value of type '{0}' cannot be used with 'new'."),
  ABSTRACT_CONSTRUCTED("TS2511", ERROR, "Cannot create an instance of an abstract class."),
  OPTIONAL_WITH_DEFAULT(
      "TS1015", ERROR, "A parameter cannot have both a '?' and a default. Remove the '?'."),
  REQUIRED_AFTER_OPTIONAL(
      "TS1016",
      ERROR,
      "A required parameter cannot follow an optional one. Move it, or write '| undefined' for the '?'."),
  IMPLICIT_ANY_PARAMETER(
      "TS7006", ERROR, "Parameter '{0}' implicitly has an 'any' type. Give it a type."),
  IMPLICIT_ANY_REST(
      "TS7019", ERROR, "Rest parameter '{0}' implicitly has an 'any[]' type. Give it a type."),
  IMPLICIT_ANY_ELEMENT(
      "TS7031",
      ERROR,
      "Binding element '{0}' implicitly has an 'any' type. Give its parameter a type."),
  IMPLICIT_ANY_MEMBER(
      "TS7008", ERROR, "Member '{0}' implicitly has an 'any' type. Give it a type."),

  UNTYPED_VARIABLE(
      "TS7034",
      ERROR,
      "Variable '{0}' implicitly has type '{1}' where it is used. Give it a type."),
  UNTYPED_USE("TS7005", ERROR, "Variable '{0}' implicitly has type '{1}' here."),
  UNTYPED_RECURSION(
      "TS7023",
      ERROR,
      "'{0}' uses its own result, which so implicitly has type 'any'. Give it a result type."),
  UNTYPED_THIS(
      "TS2683",
      ERROR,
      "'this' implicitly has type 'any'. Give the function a 'this' parameter, or make it an arrow function."),

  // What the check cannot decide: TJ31xx.
  PLATFORM_NAME(
      "TJ3101",
      Severity.WARNING,
      "'{0}' belongs to the platform, and is not checked. Install 'typescript' or '@types/node' to have it checked."),
  UNCHECKED_MODULE(
      "TJ3101",
      Severity.WARNING,
      "The types of '{0}' are not known, so its use is not checked and they become Object.{1}"),
  UNDECLARED_MEMBER(
      "TJ3102",
      Severity.WARNING,
      "Cannot tell whether '{1}' has '{0}', since not all of that type is declared, so its use is not checked."),
  UNDECIDED(
      "TJ3103",
      Severity.WARNING,
      "Cannot decide whether type '{0}' is assignable to type '{1}', so this is not checked."),
  TOO_COMPLEX(
      "TJ3103",
      Severity.WARNING,
      "A type here is too deep or too large to work out, so the rest of this statement is not checked."),

  // Code that has no Java form, or a poor one: TJ32xx.
  ANY_AT_RUN_TIME(
      "TJ3202",
      Severity.WARNING,
      "This works on a value of type any or unknown, so it is looked up and checked at run time. A type would give better Java."),
  KEYS_BESIDE_OBJECT(
      "TJ3205",
      Severity.WARNING,
      "This object may be given properties that '{0}' does not declare. Translated code finds them beside the object, but Java code and Jackson do not. For those, declare them in that type, or make the function generic in the type that it copies."),
  CONVERTED_AT_RUN_TIME(
      "TJ3206",
      Severity.WARNING,
      "'{0}' and '{1}' have no common Java type, so this value is converted and checked at run time. Giving both places the same type would give plain Java."),
  FUNCTION_WITHOUT_INTERFACE(
      "TJ3207",
      Severity.WARNING,
      "The type '{0}' has several signatures or has properties, so it becomes Object, and its calls are checked at run time. A type with one signature alone would give a Java interface."),
  UNCALLED_CODE_THROWS(
      "TJ3208",
      Severity.WARNING,
      "{0} cannot be translated. No translated code names this function of an installed package, so it only throws."),
  GUARDED_CODE_THROWS(
      "TJ3209",
      Severity.WARNING,
      "{0} cannot be translated. This installed package uses it only after a test for a feature, so the Java throws if it gets here."),
  TYPE_IS_DYNAMIC(
      "TJ3210",
      Severity.WARNING,
      "'{0}' and the other types with this property become Object, and are checked at run time, because {1} {2}. Without that they would be Java classes."),
  TYPE_IS_ENDLESS(
      "TJ3215",
      Severity.WARNING,
      "'{0}' and the types that extend it become Object, and are checked at run time, because its methods lead to ever new instantiations, each of which would need a Java interface. A class with code, or a type that does not compute on its type parameters, would stay generic."),
  RESULT_MAY_DIFFER(
      "TJ3216", Severity.WARNING, "The Java may differ from JavaScript here: {0}. {1}"),
  BOUND_IS_DYNAMIC(
      "TJ3211",
      Severity.WARNING,
      "'{0}' has no bound in Java, and its members are looked up at run time, because '{1}' cannot implement that bound at {2}. Giving its members the very types that the bound has would give plain Java."),
  CLASS_IS_DYNAMIC(
      "TJ3212",
      Severity.WARNING,
      "Values of type '{0}' are held as those of its base class or as Object, because {1} uses a '{2}' as one. A common base class or interface as the type there would give plain Java."),
  METHOD_IS_FIELD(
      "TJ3213",
      Severity.NOTE,
      "The method '{0}' becomes a property that holds a function, because {1} assigns to it."),
  ASSERTION_IS_UNTRUE(
      "TJ3214",
      Severity.NOTE,
      "The program relies on a null or an undefined passing this assertion, so in Java the places that it reaches admit one. Adding it to their types would say so in TypeScript too."),
  UNTRANSLATABLE("TJ3201", ERROR, "{0} cannot be translated. {1}"),
  NEEDS_UNTRANSLATED("TJ3203", ERROR, "This needs a declaration that is not translated."),
  ONLY_THROWS("TJ3204", Severity.NOTE, "{0} is not translated, and throws when it is reached."),
  TAKES_LOCK(
      "TJ3220",
      Severity.NOTE,
      "Threads take turns in {0}, to guard state that changes: {1}. For calls that run side by side, keep that state in a parameter or a local variable."),
  UNGUARDED_BASE_CALL(
      "TJ3221",
      Severity.WARNING,
      "The arguments of this constructor's super(…) reach state that changes, and cannot take its lock, since a parameter is assigned. Leave the parameters as they are, and use a new variable."),

  INSTALLED_REMARKS(
      "TJ3231",
      Severity.NOTE,
      "Parts of the package '{0}' are checked at run time or take a lock, which only a change to its source avoids ({1}). To see each place, pass --warn {2}."),
  BLOCKING_RACE(
      "TJ3230",
      Severity.WARNING,
      "Under '--async blocking', Java code of yours that blocks in one of these calls keeps the others and the timers waiting, and so wins. Wrap its wait in dev.ts2java.runtime.async.Blocking.call."),

  // Schemas: TJ33xx.
  RULE_UNTRANSLATABLE("TJ3310", ERROR, "{0} cannot be translated. {1}"),
  RULE_LEFT_OUT(
      "TJ3311", Severity.WARNING, "{0} cannot be translated, so the Java goes without it. {1}"),
  VALUES_SKIPPED(
      "TJ3312",
      Severity.NOTE,
      "Skipped constants that no translated code needs: {0}. The Java has the types that are inferred from them, but does not enforce their rules."),
  BUILDERS_SKIPPED(
      "TJ3313",
      Severity.NOTE,
      "Skipped functions that build schemas: {0}. The Java has the schemas that the program builds with them."),
  SCHEMAS_WITHOUT_SOURCE(
      "TJ3314",
      Severity.WARNING,
      "These schemas come from a declaration file or from another library, so the Java has their types but does not enforce their rules: {0}. Import each from the TypeScript source that builds it."),
  RULES_NOT_IN_TYPE(
      "TJ3315",
      Severity.WARNING,
      "This type is computed from a schema but is not its output, so its class does not enforce the schema's rules. To have them enforced, read JSON as the schema's output."),
  SCHEMAS_SHARE_CLASS(
      "TJ3316",
      Severity.WARNING,
      "'{0}' gives the same class as '{1}', and reading JSON as that class applies '{1}'. To apply this one, call parse on its constant."),
  METHODS_MOVED(
      "TJ3330",
      Severity.WARNING,
      "'{0}' becomes a record, so its methods and getters are static methods of its module's class, and no getter is written to JSON: {1}."),
  MEMBER_LEFT_OUT(
      "TJ3331",
      Severity.WARNING,
      "'{0}' becomes a record, which leaves this member out. Declare it outside the class."),
  GENERIC_CLASS_NOT_CHECKED(
      "TJ3332",
      Severity.WARNING,
      "'{0}' is generic, so reading JSON as it does not apply its decorators. Read JSON as a subclass that gives the type arguments, or call parse on its constant."),
  DEFAULT_RESET(
      "TJ3334",
      Severity.WARNING,
      "'{0}' is declared again without its inherited initializer. The Java has no default for it, as under useDefineForClassFields; with a target before ES2022, JavaScript keeps the default. Repeat the initializer, or write '= undefined'."),
  NESTED_WITHOUT_TYPE(
      "TJ3333",
      Severity.WARNING,
      "'{0}' has @ValidateNested but no @Type, so validateSync refuses every object there, and so does the Java. Add @Type with its class."),
  RULES_NOT_READ(
      "TJ3300",
      Severity.WARNING,
      "These rules were not read, so the Java does not enforce them: {0}. Pass --schemas to read them, which can change signatures, or --no-schemas to leave them out without this warning."),

  // Output and verification: TJ4xxx.
  CANNOT_WRITE("TJ4001", ERROR, "Cannot write '{0}': {1}."),
  NOT_GENERATED(
      "TJ4002",
      ERROR,
      "'{0}' was not generated by ts2java, and will not be overwritten. Move it, or choose another output folder or package."),
  OUTSIDE_OUTPUT(
      "TJ4003",
      ERROR,
      "'{0}' leads out of the output folder. Remove the link, or choose another output folder."),
  NEWER_MANIFEST(
      "TJ4004",
      ERROR,
      "'{0}' was written by a later release of ts2java. Use that release, or choose another output folder."),
  OUT_OF_DATE("TJ4005", ERROR, "'{0}' is {1}. Translate again without 'check'."),
  VERIFICATION_FINDING("TJ4101", ERROR, "The Java for this does not verify: {0}: {1}"),
  VERIFICATION_WARNING("TJ4102", Severity.WARNING, "The Java for this has a warning: {0}: {1}"),
  CANNOT_VERIFY("TJ4103", ERROR, "Cannot verify: {0}"),
  CANNOT_RUN("TJ4201", ERROR, "Cannot run: {0}"),
  UNCAUGHT("TJ4202", ERROR, "Uncaught {0}"),
  CANNOT_COMPARE("TJ4301", ERROR, "Cannot compare with '{0}': {1}"),

  // Advice: TJ5xxx.
  NEEDLESS_ASSERTION(
      "TJ5001", Severity.WARNING, "The '!' is not needed: '{0}' is never null or undefined here."),
  ASSERTED_NOTHING(
      "TJ5002", Severity.WARNING, "'{0}' asserts what is never true, so it has the type 'never'."),
  NON_NULL_ASSERTION(
      "TJ5003", Severity.WARNING, "The '!' asserts that '{0}' is there, and nothing checks it."),
  SWALLOWED_VALUE("TJ5004", Severity.WARNING, "This also treats {1} in '{0}' as missing."),
  NEEDLESS_NULL_TEST(
      "TJ5005",
      Severity.WARNING,
      "The '{1}' is not needed: '{0}' is never null or undefined here."),

  // Options: TJ6xxx.
  BAD_OPTION("TJ6001", ERROR, "{0}"),
  CONFIG_VERSION("TJ6002", ERROR, "{0}"),
  NOTHING_SELECTED(
      "TJ6003", ERROR, "The option '{0}' names '{1}', which the inputs do not have.{2}"),
  CANNOT_APPLY("TJ6004", ERROR, "The option '{0}' cannot be applied to '{1}': {2}"),
  MAPPING_UNUSED("TJ6007", Severity.WARNING, "The mapping of '{0}' has no effect: {1}."),
  TAG_NOT_VALIDATED("TJ6006", Severity.WARNING, "'@{0}' on '{1}' is not validated: {2}."),

  // JSON samples: TJ8xxx.
  NO_SAMPLES("TJ8001", ERROR, "There are no samples to infer a type from: {0}."),
  EMPTY_SAMPLE("TJ8002", Severity.WARNING, "'{0}' has no samples."),
  NO_EVIDENCE(
      "TJ8003",
      Severity.WARNING,
      "Only ever null or empty, and so 'unknown': {0}. Add a sample that has a value there, or write the type in."),
  INEXACT_NUMBER(
      "TJ8004",
      Severity.WARNING,
      "Too large for a 'number' to hold exactly: {0}. To keep every digit, declare it as 'bigint'.");

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

  private final String code;
  private final Severity severity;
  private final String template;

  Problem(String code, Severity severity, String template) {
    this.code = code;
    this.severity = severity;
    this.template = template;
  }

  public String code() {
    return code;
  }

  public Severity severity() {
    return severity;
  }

  /** This problem at a place, or at none. */
  public Diagnostic at(@Nullable Span span, Object... arguments) {
    return new Diagnostic(this, span, filled(template, arguments));
  }

  static String filled(String template, Object... arguments) {
    return PLACEHOLDER
        .matcher(template)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    String.valueOf(arguments[Integer.parseInt(found.group(1))])));
  }
}
