// The syntax of TypeScript 6.
//
// Every choice is made on one token: the first alternative that can start with it, and whose
// guards hold, is taken, and loops and options are greedy (see Predictor). A guard looks further
// ahead where one token is not enough. It runs before its rule is entered, so it uses no labels.
//
// No parse tree is built: a context holds only what has a label.
parser grammar TypeScriptParser;

options {
  tokenVocab = TypeScriptTokens;
  superClass = GuardedParser;
}

import Statements, Declarations, Members, Types, Expressions, Jsx;

sourceFile : body=statementList EOF ;

semicolon : ';' | {semicolonImplied()}? ;

// What follows an item of a list that allows a trailing comma.
comma : ',' | {listEnds()}? ;

closeAngle : {tokens.splitAngle();} '>' ;

entityName : parts+=word ({!lenient() || !nextIs(LESS)}? '.' parts+=word)* ;

identifier
  : IDENTIFIER | TYPE_WORD
  | 'abstract' | 'accessor' | 'as' | 'assert' | 'asserts' | 'async' | 'await' | 'declare' | 'defer'
  | 'from' | 'get' | 'global' | 'implements' | 'infer' | 'interface' | 'is' | 'keyof' | 'let'
  | 'module' | 'namespace' | 'of' | 'out' | 'override' | 'private' | 'protected' | 'public'
  | 'readonly' | 'require' | 'satisfies' | 'set' | 'static' | 'type' | 'unique' | 'using' | 'yield'
  ;

// A name where reserved words are names too, as after a dot.
word
  : identifier
  | 'break' | 'case' | 'catch' | 'class' | 'const' | 'continue' | 'debugger' | 'default' | 'delete'
  | 'do' | 'else' | 'enum' | 'export' | 'extends' | 'false' | 'finally' | 'for' | 'function' | 'if'
  | 'import' | 'in' | 'instanceof' | 'new' | 'null' | 'return' | 'super' | 'switch' | 'this'
  | 'throw' | 'true' | 'try' | 'typeof' | 'var' | 'void' | 'while' | 'with'
  ;
