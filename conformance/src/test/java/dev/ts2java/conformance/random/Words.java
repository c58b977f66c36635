package dev.ts2java.conformance.random;

import java.util.List;

/** Names and texts, most of which are awkward in Java. */
final class Words {
  private Words() {}

  static final List<String> TYPES =
      split(
          "User user USER Order Item Items Status Kind Value Type Data Entry Impl Builder String"
              + " Object List Map Optional Nullish Nullable Record Override Deprecated Objects"
              + " Double Boolean Void Enum Class JsonModel JsonProperty Pure java snake_case"
              + " SnakeCase $Dollar _1 record Ünï 型 Con Ii Defaults");

  static final List<String> NAMESPACES = split("Api Api.V1 native Other.int");

  static final List<String> PROPERTIES =
      split(
          "id ID Id name type kind value values item items data user status class default int"
              + " this null true _ __ $ $ref @type hashCode getClass equals notify wait clone"
              + " builder toBuilder build of from other result entries additionalProperties impl"
              + " asUser java dev org objects optional list string created_at createdAt"
              + " created-at +1 -1 2fa 0 a.b a\"b a\\b é İ ı 名前 😀 record yield var $L");

  static final List<String> CONSTANTS = split("Alpha ALPHA values null _ value");

  static final List<String> STRINGS =
      List.of(
          "a", "A", "b", "", " ", "a b", "a-b", "a_b", "+", "-", "*", "1", "1.5", "null", "true",
          "class", "\"", "\\", "\n", "\t", "\0", "\\u000a", "*/", "$L", "%s", "{@x}", "<b>", "é",
          "İ", "😀", "\u2028", "value");

  static final List<Number> NUMBERS = List.of(0, 1, -1, 2, 404, 0.5, -2.25, 3_000_000_000L, 1e21);

  static final List<String> COMMENTS =
      List.of(
          "Plain words.",
          "@deprecated",
          "@deprecated Use {@link Other} & <co>.",
          "a < b && c > d; &amp; &nope; <p> </div> <T>",
          "C:\\users\\u000a \\uXYZ *\\/ /* $L $$ %s",
          "`{` and `}` and `a\\u` and `*\\/` and `@x` and `",
          "{@link} {@code {@inheritDoc} {@link User.id | the id} {",
          "First.\n * \n * - one\n *   - two\n * 1. three\n * \n * # Title\n * | a | b |",
          "Code:\n * ```\n * @Decorated() class A<T> { \"\\u\" \n * </pre>",
          "@param x nothing\n * @returns less\n * @see Missing\n * @throws never\n * @since",
          "@example\n * f({ a: 1 }) // }\n * @default {}",
          "[link](https://example.com/?a=\"1\"&b=<2>) **bold _both** un_ 😀");

  private static List<String> split(String words) {
    return List.of(words.split(" "));
  }
}
