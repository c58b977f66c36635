package dev.ts2java.conformance.fuzz;

import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Changes a program node by node. Changed bytes would nearly always end at the parser, and reach no
 * later phase.
 */
final class Edits {
  private static final List<Class<? extends Node>> KINDS =
      List.of(Expression.class, TypeNode.class, Statement.class, Member.class, Binding.class);

  /** {@code §} is the node itself, and {@code ¤} another one of its kind. */
  private static final Map<Class<?>, List<String>> FRAMES =
      Map.of(
          Expression.class,
          forms(
              "null ~ undefined ~ [] ~ ({}) ~ 0 ~ 1n ~ '' ~ NaN ~ this ~ /(a)?/g ~ (§)! ~ (§ as any)"
                  + " ~ (§ as never) ~ (§ ?? ¤) ~ (§ || ¤) ~ (¤ && §) ~ (¤ ? § : ¤) ~ (¤, §) ~ [§][0]"
                  + " ~ [...§] ~ ({ ...§ }) ~ ({ a: § }).a ~ (() => §)() ~ (await §) ~ (void §)"
                  + " ~ (typeof §) ~ `${§}` ~ (§ = ¤) ~ (§ += ¤) ~ (§ ??= ¤) ~ (§ === ¤) ~ (§ + ¤)"
                  + " ~ (§ in ¤) ~ (!§) ~ (-§) ~ §++ ~ §() ~ §(...¤) ~ §?.() ~ §?.[¤] ~ §[¤] ~ new §"
                  + " ~ (delete §) ~ (yield §) ~ (§ instanceof ¤) ~ §.length ~ §?.toString()"),
          TypeNode.class,
          forms(
              "any ~ unknown ~ never ~ void ~ null ~ undefined ~ {} ~ [] ~ object ~ symbol ~ bigint"
                  + " ~ this ~ 1 ~ '' ~ (§ | null) ~ (§ | undefined) ~ (§ | ¤) ~ (§ & ¤) ~ (§)[]"
                  + " ~ [§, ¤?] ~ [§, ...(¤)[]] ~ (keyof §) ~ (§)[keyof §] ~ (() => §) ~ Partial<§>"
                  + " ~ Promise<§> ~ Record<string, §> ~ Map<§, ¤> ~ { a?: § } ~ `a${§}`"
                  + " ~ { [K in keyof §]?: ¤ } ~ (§ extends infer X ? X : ¤) ~ { [k: number]: § }"),
          Statement.class,
          forms(
              "; ~ { § } ~ § § ~ § ¤ ~ return; § ~ break; ~ continue; ~ if (false) { § }"
                  + " ~ while (true) { § } ~ do { § } while (false); ~ out: { § break out; }"
                  + " ~ try { § } finally { ¤ } ~ try { § } catch { ¤ } ~ (() => { § })();"
                  + " ~ (async () => { await 0; § })(); ~ switch (0) { default: § } ~ export §"
                  + " ~ for (const _ of [0]) { § } ~ namespace N { § } ~ declare §"
                  + " ~ function* inner() { § } ~ class Inner { run() { § } }"),
          Member.class,
          forms(" ~ §\n§ ~ §\n¤ ~ static § ~ readonly § ~ private § ~ async § ~ get § ~ declare §"),
          Binding.class,
          forms("[§] ~ [...§] ~ { a: § } ~ { ...§ } ~ [] ~ {}"));

  private static final Pattern HOLE = Pattern.compile("[§¤]");

  private Edits() {}

  /** The program after the one edit that the dice choose. */
  static String apply(String program, List<String> donors, Random dice) {
    List<Node> nodes = Parts.of(program);
    if (nodes.isEmpty()) {
      return program;
    }
    Node node = pick(nodes, dice);
    Class<?> kind = node.getClass();
    for (Class<?> wider : KINDS) {
      kind = wider.isInstance(node) ? wider : kind;
    }
    int way = dice.nextInt(8);
    Class<?> sought = way < 2 ? node.getClass() : kind;
    List<Node> others =
        (way == 2 ? Parts.of(pick(donors, dice)) : nodes)
            .stream().filter(sought::isInstance).toList();
    String frame = way < 4 || !FRAMES.containsKey(kind) ? "¤" : pick(FRAMES.get(kind), dice);
    return Parts.replacing(
        node,
        HOLE.matcher(frame)
            .replaceAll(
                hole ->
                    Matcher.quoteReplacement(
                        (hole.group().equals("§") || others.isEmpty() ? node : pick(others, dice))
                            .span()
                            .text())));
  }

  private static <T> T pick(List<T> items, Random dice) {
    return items.get(dice.nextInt(items.size()));
  }

  private static List<String> forms(String text) {
    return List.of(text.split(" ~ "));
  }
}
