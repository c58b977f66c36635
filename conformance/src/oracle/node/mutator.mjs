// Makes copies of a program that each lack one protection against null, or admit null in one more place.
import ts from "typescript";

const { SyntaxKind: Kind } = ts;

/** Each copy as {text, change}. No line moves, so errors can be read against the original. */
export function mutantsOf(text) {
  const source = ts.createSourceFile("program.ts", text, ts.ScriptTarget.Latest, true);
  const mutants = [];
  const visit = (node) => {
    for (const mutation of [dropAssertion, dropChain, dropDefault, dropGuard, admitNothing]) {
      for (const { start, end, by = "", change } of mutation(node)) {
        const lineEnds = text.slice(start, end).replace(/[^\n]/g, "");
        const line = source.getLineAndCharacterOfPosition(start).line + 1;
        mutants.push({ text: text.slice(0, start) + by + lineEnds + text.slice(end), change: `line ${line}: ${change}` });
      }
    }
    node.forEachChild(visit);
  };
  visit(source);
  return mutants;
}

function* dropAssertion(node) {
  const mark = node.exclamationToken;
  if (mark) yield { start: mark.getStart(), end: mark.end, change: "no definite !" };
  if (ts.isNonNullExpression(node)) yield { start: node.expression.end, end: node.end, change: "no !" };
}

function* dropChain(node) {
  const mark = node.questionDotToken;
  const by = ts.isPropertyAccessExpression(node) ? "." : "";
  if (mark) yield { start: mark.getStart(), end: mark.end, by, change: "no ?." };
}

function* dropDefault(node) {
  if (isOperation(node, Kind.QuestionQuestionToken)) yield { start: node.left.end, end: node.end, change: "no ??" };
  if (ts.isExpressionStatement(node) && isOperation(node.expression, Kind.QuestionQuestionEqualsToken)) {
    yield { start: node.getStart(), end: node.end, by: ";", change: "no ??=" };
  }
}

function* dropGuard(node) {
  const start = node.getStart();
  if (ts.isIfStatement(node) && !node.elseStatement && testsForNothing(node.expression)) {
    yield exits(node.thenStatement)
      ? { start, end: node.end, by: ";", change: "no early exit" }
      : { start, end: node.thenStatement.getStart(), change: "no if" };
  }
  if (isOperation(node, Kind.AmpersandAmpersandToken, Kind.BarBarToken) && testsForNothing(node.left)) {
    // Line ends stay behind the operand, where they cannot end a `return`.
    yield { start, end: node.end, by: node.right.getText().replaceAll("\n", " "), change: "no left operand" };
  }
  if (ts.isExpressionStatement(node) && /^(this\.)?assert\w*\(/.test(node.getText())) {
    yield { start, end: node.end, by: ";", change: "no assertion call" };
  }
}

function* admitNothing(node) {
  const holdsValue = ts.isParameter(node) || ts.isPropertySignature(node) || ts.isPropertyDeclaration(node);
  const hasResult = ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node);
  if (!(holdsValue || hasResult) || !node.type || node.dotDotDotToken || node.asteriskToken) return;
  const { type } = node;
  const isPlain = [Kind.StringKeyword, Kind.NumberKeyword, Kind.TypeReference, Kind.ArrayType].includes(type.kind);
  if (!isPlain || (hasResult && type.getText().startsWith("Promise<"))) return;
  for (const nothing of ["null", "undefined"]) {
    yield { start: type.end, end: type.end, by: ` | ${nothing}`, change: `${type.getText()} | ${nothing}` };
  }
}

function isOperation(node, ...operators) {
  return ts.isBinaryExpression(node) && operators.includes(node.operatorToken.kind);
}

function testsForNothing(test) {
  const isTruthiness = ts.isIdentifier(test) || ts.isPropertyAccessExpression(test);
  return isTruthiness || /^!|\b(null|undefined)\b/.test(test.getText());
}

function exits(statement) {
  const last = ts.isBlock(statement) ? statement.statements.at(-1) : statement;
  return [Kind.ReturnStatement, Kind.ThrowStatement, Kind.ContinueStatement, Kind.BreakStatement].includes(last?.kind);
}
