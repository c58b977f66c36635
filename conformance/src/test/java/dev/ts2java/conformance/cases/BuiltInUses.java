package dev.ts2java.conformance.cases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a use of each member that the language's declarations give the everyday built-ins. */
final class BuiltInUses {
  /** An expression, in which {@code it} is a value of a type. */
  record Use(String owner, String member, String type, String expression) {
    String asFunction(String name) {
      return "export function " + name + "(it: " + type + ") { console.log(" + expression + "); }";
    }
  }

  private static final Path DECLARATIONS =
      Path.of("../frontend/src/main/resources/dev/ts2java/frontend/bind/language");

  /** A row's title, the type of its values or the name of its object, and its interfaces. */
  private static final String ROWS =
      """
      Arrays | number[] | Array List Sequence ArrayLike
      `Array` | Array | ArrayConstructor
      Typed arrays | Int32Array<ArrayBuffer> | TypedArray Sequence ArrayLike ArrayBufferView
      `Int32Array` and its like | Int32Array | TypedArrayClass
      Strings | string | String
      `String` | String | StringConstructor
      Regular expressions | (RegExp) | RegExp
      Numbers | number | Number
      `Number` | Number | NumberConstructor
      Bigints | bigint | BigInt
      `BigInt` | BigInt | BigIntConstructor
      `Math` | Math | Math
      Dates | (Date) | Date
      `Date` | Date | DateConstructor
      `Object` | Object | ObjectConstructor
      `JSON` | JSON | JSON
      Maps | Map<number, number> | Map ReadonlyMap
      Sets | Set<number> | Set ReadonlySet
      Weak maps | WeakMap<number[], number> | WeakMap
      Weak sets | WeakSet<number[]> | WeakSet
      Promises | Promise<number> | Promise
      `Promise` | Promise | PromiseConstructor
      `console` | console | Console
      """;

  /**
   * The first pattern that finds a parameter, as {@code Owner.member name: type}, gives its
   * argument.
   */
  private static final String ARGUMENTS =
      """
      ^Weak.* (key|item): => [1]
      ^Object.create => null
      ^Object.fromEntries => new Map<string, number>()
      ^Object\\S* (key|part): => "a"
      ^Object\\S* (descriptor|properties): => {}
      ^Object\\S* (target|source|a|parent): => { a: 1 }
      ^Promise.reject => new Error()
      ^Promise.* each: => [Promise.resolve(1)]
      ^String.raw => { raw: ["a"] }
      (test|task): => () => true
      : \\( => () => 1
      : RegExp$ => /a/g
      : "NFC" => "NFC"
      : bigint => 1n
      : ReadonlySetLike => new Set([1])
      : (ArrayLike|Iterable|AsyncIterable) => [1]
      : string => "a"
      . => 1
      """;

  private static final Pattern MEMBER =
      Pattern.compile(
          "\\s*(?:readonly )?([a-zA-Z]\\w*)(?:<[^(]*>)?(?:\\((.*)\\))?: .*", Pattern.DOTALL);

  private BuiltInUses() {}

  static List<Use> all() throws IOException {
    StringBuilder text = new StringBuilder();
    try (Stream<Path> files = Files.list(DECLARATIONS)) {
      for (Path file : files.sorted().toList()) {
        text.append(Files.readString(file).replaceAll("//.*", ""));
      }
    }
    Map<String, Use> uses = new LinkedHashMap<>();
    for (String line : ROWS.lines().toList()) {
      String[] row = line.split(" \\| ", -1);
      boolean ofValues = !row[0].startsWith("`");
      for (String name : row[2].split(" ", -1)) {
        Matcher head = Pattern.compile("interface " + name + "\\b[^{]*\\{").matcher(text);
        if (!head.find()) {
          throw new AssertionError("No interface " + name);
        }
        for (String member : parts(text.substring(head.end()), ';')) {
          add(uses, row[0], ofValues ? row[1] : "number", ofValues ? "it" : row[1], row[1], member);
        }
      }
    }
    Matcher global = Pattern.compile("declare function (.*);").matcher(text);
    while (global.find()) {
      add(uses, "Functions", "number", "", "", global.group(1));
    }
    return List.copyOf(uses.values());
  }

  private static void add(
      Map<String, Use> uses,
      String owner,
      String type,
      String receiver,
      String context,
      String declaration) {
    Matcher member = MEMBER.matcher(declaration);
    if (!member.matches() || member.group(1).matches("new|prototype")) {
      return;
    }
    String name = member.group(1);
    String call =
        member.group(2) == null
            ? ""
            : parts(member.group(2) + ")", ',').stream()
                .map(String::strip)
                .filter(
                    it ->
                        it.matches("(?s)(?!this:)\\w+:.*")
                            || (it.matches("(settled|failed|ended|reason)\\?.*")
                                && !it.startsWith(name.equals("then") ? "failed" : "-")))
                .map(
                    it ->
                        argumentFor(
                            context
                                + "."
                                + name
                                + " "
                                + it.replace("?: ((", ": (").replace("?:", ":")))
                .collect(Collectors.joining(", ", "(", ")"));
    uses.putIfAbsent(
        owner + name,
        new Use(owner, name, type, (receiver.isEmpty() ? "" : receiver + ".") + name + call));
  }

  private static String argumentFor(String parameter) {
    return ARGUMENTS
        .lines()
        .map(it -> it.split(" => ", 2))
        .filter(it -> Pattern.compile(it[0]).matcher(parameter).find())
        .findFirst()
        .orElseThrow()[1];
  }

  /** Splits at the separators outside brackets, up to the bracket that closes the whole. */
  private static List<String> parts(String text, char separator) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (int i = 0; depth >= 0 && i < text.length(); i++) {
      char c = text.charAt(i);
      depth +=
          "({[<".indexOf(c) >= 0
              ? 1
              : ")}]>".indexOf(c) >= 0 && !text.startsWith("=>", i - 1) ? -1 : 0;
      if (depth < 0 || (depth == 0 && c == separator)) {
        parts.add(text.substring(start, i));
        start = i + 1;
      }
    }
    return parts;
  }
}
