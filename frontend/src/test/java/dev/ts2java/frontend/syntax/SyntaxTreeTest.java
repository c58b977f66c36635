package dev.ts2java.frontend.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a tree says about its file as a whole, and about places in it. */
class SyntaxTreeTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          a.ts,       let a,                            false, false
          a.ts,       export {},                        true,  false
          a.ts,       export const a = 1,               true,  false
          a.ts,       import "m",                       true,  false
          a.ts,       import a = require("m"),          true,  false
          a.ts,       import a = B.C,                   false, false
          a.ts,       export import a = B.C,            true,  false
          a.ts,       import("m"),                      false, false
          a.ts,       f(import.meta.url),               true,  false
          a.ts,       namespace N { export let a },     false, false
          a.mts,      let a,                            true,  false
          a.cts,      let a,                            true,  false
          a.d.ts,     export as namespace N,            false, true
          a.d.ts,     export = a,                       true,  true
          a.d.mts,    declare let a,                    false, true
          a.d.css.ts, declare let a,                    false, true
          """)
  void knowsItsKindOfFile(String name, String source, boolean module, boolean ambient) {
    SyntaxTree tree = parse(name, source);
    assertThat(tree.module()).isEqualTo(module);
    assertThat(tree.ambient()).isEqualTo(ambient);
  }

  @Test
  void listsEverySpecifierOnceAndInOrder() {
    String source =
        """
        import "a";
        declare module "b" { import x from "c"; }
        export * from "d";
        const f = (p: import("e").T = import(`f`), q = import(name)) => g<typeof import("g")>();
        import h = require("h");
        """;
    assertThat(parse("a.ts", source).imports())
        .map(Name::text)
        .containsExactly("a", "b", "c", "d", "e", "f", "g", "h");
  }

  @Test
  void ambientModuleInAScriptIsNoImport() {
    assertThat(parse("a.d.ts", "declare module 'a' { import 'b' }").imports())
        .map(Name::text)
        .containsExactly("b");
  }

  @Test
  void readsReferencesBeforeTheFirstTokenOnly() {
    String source =
        """
        #!/usr/bin/env node
        /* /// <reference path="commented.ts" /> */
        /// <reference path="./a.ts" />
        ///<reference resolution-mode="import" types='node'/>
        // <reference path="two-slashes.ts" />
        /// <reference no-default-lib="true"/>
        /// <reference lib = "es2020" />
        let a;
        /// <reference path="late.ts" />
        """;
    assertThat(parse("a.ts", source).references())
        .map(it -> it.kind() + " " + it.target() + " " + it.span().line())
        .containsExactly("path ./a.ts 3", "types node 4", "lib es2020 7");
  }

  @Test
  void spanHasTheModifiersAndNoComments() {
    Statement alias =
        parse("a.ts", "/** d */ export type A = B<C<(D)[]>>; // e").statements().get(0);
    TypeNode inner =
        ((TypeNode.Reference) ((Declaration.TypeAlias) alias).type()).arguments().get(0);
    assertThat(alias.span().text()).isEqualTo("export type A = B<C<(D)[]>>;");
    assertThat(inner.span().text()).isEqualTo("C<(D)[]>");
  }

  @Test
  void spanOfAnOperationIsThatOfItsOperands() {
    Statement statement = parse("a.ts", "a + (b) * /c/g.d! - e").statements().get(0);
    Expression.Binary sum =
        (Expression.Binary)
            ((Expression.Binary) ((Statement.Evaluate) statement).expression()).left();
    assertThat(sum.span().text()).isEqualTo("a + (b) * /c/g.d!");
    assertThat(sum.right().span().text()).isEqualTo("(b) * /c/g.d!");
  }

  @Test
  void takesEveryKindOfSpace() {
    assertThat(Parsed.of("a.ts", "\uFEFFa\u00A0+\u3000b\u2028c // d\u2029e\r\nf").printed())
        .isEqualTo("(Binary a + b); c; e; f;");
  }

  private static SyntaxTree parse(String name, String source) {
    Parsed parsed = Parsed.of(name, source);
    assertThat(parsed.errors()).isEmpty();
    return parsed.tree();
  }
}
