// reads.mjs FILE…: the null state of each identifier and property access whose value is read, as JSON.
import ts from "typescript";
import { askOfEach } from "./checked.mjs";

const { TypeFlags: Is } = ts;

function holdsNoCode(node) {
  return ts.isTypeNode(node) || ts.isInterfaceDeclaration(node) || ts.isJsxClosingElement(node) || node.parent?.tagName === node;
}

function isRead(node) {
  if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return false;
  const { parent } = node;
  const isValue = parent.name === node ? ts.isShorthandPropertyAssignment(parent) : ts.isExpressionNode(node);
  return isValue && !ts.isAssignmentTarget(node) && !ts.isDeleteExpression(parent);
}

/** The names of `Typings.Nothing` that a type admits. A type parameter without a constraint admits none. */
function nothingIn(type, checker) {
  const constraint = checker.getBaseConstraintOfType(type) ?? type;
  const members = (constraint.isUnion() ? constraint.types : [constraint]).flatMap((it) => (it.isIntersection() ? it.types : [it]));
  const has = (flags) => members.some((it) => it.flags & flags);
  if (has(Is.Any | Is.Unknown)) return ["ANY"];
  return [...(has(Is.Null) ? ["NULL"] : []), ...(has(Is.Undefined | Is.Void) ? ["UNDEFINED"] : [])];
}

function readsIn(source, program) {
  // Asking for a type out of order can change what tsc infers, so the whole file is checked first.
  program.getSemanticDiagnostics(source);
  const checker = program.getTypeChecker();
  const reads = [];
  const visit = (node) => {
    if (holdsNoCode(node)) return;
    const type = isRead(node) && checker.getTypeAtLocation(node);
    // What is unknown, or follows from an unknown name, has no state.
    if (type && type.intrinsicName !== "error") {
      reads.push({ start: node.getStart(), end: node.end, nothing: nothingIn(type, checker) });
    }
    node.forEachChild(visit);
  };
  source.forEachChild(visit);
  return reads;
}

process.stdout.write(JSON.stringify(askOfEach(process.argv.slice(2), readsIn)));
