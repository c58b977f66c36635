package dev.ts2java.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.translator.Internals;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class FormatTest {
  @Test
  void text() {
    assertThat(printed(Format.TEXT))
        .isEqualTo(
            """
            note TJ3007: Skipped 100%.
            a:b, x.ts:2:1: error TS2339: Wrong.
              2 | a.b;
                | ^^^
              /else where/c.ts:1:5: note: It starts here.
                1 | let c = {
                  |     ^^^^^
              note: And more.
              help: Test it.
            <stdin>:1:5: warning TJ5001: Long.
              1 | let d = [
                |     ^^^^^
            """);
  }

  @Test
  void json() {
    assertThat(printed(Format.JSON))
        .isEqualTo(
            """
            [{"file":null,"line":null,"column":null,"endLine":null,"endColumn":null,\
            "severity":"note","code":"TJ3007","message":"Skipped 100%.","notes":[],"help":null},\
            {"file":"~/a:b, x.ts","line":2,"column":1,"endLine":2,"endColumn":4,\
            "severity":"error","code":"TS2339","message":"Wrong.","notes":[\
            {"file":"/else where/c.ts","line":1,"column":5,"endLine":2,"endColumn":2,\
            "message":"It starts here."},\
            {"file":null,"line":null,"column":null,"endLine":null,"endColumn":null,\
            "message":"And more."}],"help":"Test it."},\
            {"file":"<stdin>","line":1,"column":5,"endLine":2,"endColumn":2,\
            "severity":"warning","code":"TJ5001","message":"Long.","notes":[],"help":null}]
            """);
  }

  @Test
  void github() {
    assertThat(printed(Format.GITHUB))
        .isEqualTo(
            """
            ::notice title=TJ3007::Skipped 100%25.
            ::error file=a%3Ab%2C x.ts,line=2,endLine=2,col=1,endColumn=3,title=TS2339::Wrong.\
            %0A/else where/c.ts:1:5: note: It starts here.%0Anote: And more.%0Ahelp: Test it.
            ::warning file=<stdin>,line=1,endLine=2,title=TJ5001::Long.
            """);
  }

  @Test
  void sarif() {
    assertThat(printed(Format.SARIF).replace(Version.number(), "VERSION"))
        .isEqualTo(
            """
            {"$schema":"https://json.schemastore.org/sarif-2.1.0.json","version":"2.1.0","runs":[\
            {"tool":{"driver":{"name":"ts2java","version":"VERSION","rules":[\
            {"id":"TJ3007","shortDescription":{"text":"Declarations skipped"}},\
            {"id":"TJ5001","shortDescription":{"text":"Needless assertion"}},\
            {"id":"TS2339","shortDescription":{"text":"Property not found"}}]}},\
            "originalUriBaseIds":{"%SRCROOT%":{"uri":"file://~/"}},"columnKind":"utf16CodeUnits",\
            "results":[\
            {"ruleId":"TJ3007","ruleIndex":0,"level":"note","message":{"text":"Skipped 100%."},\
            "locations":[{"physicalLocation":{\
            "artifactLocation":{"uri":"api.ts","uriBaseId":"%SRCROOT%"},\
            "region":{"startLine":1}}}],"relatedLocations":[]},\
            {"ruleId":"TS2339","ruleIndex":2,"level":"error",\
            "message":{"text":"Wrong.\\nAnd more.\\nTest it."},\
            "locations":[{"physicalLocation":{\
            "artifactLocation":{"uri":"a%3Ab,%20x.ts","uriBaseId":"%SRCROOT%"},\
            "region":{"startLine":2,"startColumn":1,"endLine":2,"endColumn":4}}}],\
            "relatedLocations":[{"physicalLocation":{\
            "artifactLocation":{"uri":"file:///else%20where/c.ts"},\
            "region":{"startLine":1,"startColumn":5,"endLine":2,"endColumn":2}},\
            "id":0,"message":{"text":"It starts here."}}]},\
            {"ruleId":"TJ5001","ruleIndex":1,"level":"warning","message":{"text":"Long."},\
            "locations":[{"physicalLocation":{"artifactLocation":{"uri":"%3Cstdin%3E"},\
            "region":{"startLine":1,"startColumn":5,"endLine":2,"endColumn":2}}}],\
            "relatedLocations":[]}]}]}
            """);
  }

  private static String printed(Format format) {
    SourceFile near = new SourceFile(Places.HERE.resolve("a:b, x.ts"), "\na.b;\n");
    SourceFile far = new SourceFile(Path.of("/else where/c.ts"), "let c = {\n};");
    SourceFile piped = SourceFile.standardInput(Places.HERE.resolve("-.ts"), "let d = [\n];");
    Diagnostics diagnostics = new Diagnostics();
    diagnostics.report(new Diagnostic(Problem.NEEDLESS_ASSERTION, new Span(piped, 4, 11), "Long."));
    diagnostics.report(
        new Diagnostic(Problem.PROPERTY_NOT_FOUND, new Span(near, 1, 4), "Wrong.")
            .withNote(new Span(far, 4, 11), "It starts here.")
            .withNote(null, "And more.")
            .withHelp("Test it."));
    diagnostics.report(Problem.DECLARATIONS_SKIPPED.at(null, "100%"));
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    format.print(
        Internals.published(diagnostics),
        List.of(Path.of("api.ts")),
        new TextReport(out, false),
        out);
    return text.toString()
        .replace(Places.HERE.toUri().toASCIIString(), "file://~/")
        .replace(Places.HERE.toString(), "~");
  }
}
