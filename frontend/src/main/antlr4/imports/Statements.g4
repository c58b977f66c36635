parser grammar Statements;

statementList : ({declarations.listGoesOn()}? items+=listedStatement)* ;

// A statement with an error in it has no value, and parsing goes on after it.
listedStatement
  @init { Tokens.Open around = tokens.open(); }
  : value=statement
  | {fail();} .
  ;
  catch [SyntaxFailure failure] { recover(failure, around); }

block : '{' body=statementList '}' ;

statement
  : body=block                                                             # blockStatement
  | ';'                                                                    # emptyStatement
  | 'if' test=condition then=statement ('else' otherwise=statement)?       # ifStatement
  | 'while' test=condition body=statement                                  # whileStatement
  | 'do' body=statement 'while' test=condition ';'?                        # doStatement
  | 'for' awaits='await'? '('
    ( steps=forSteps
    | head=forHead ('in' object=expression | 'of' iterable=assignment | steps=forSteps)
    ) ')' body=statement                                                   # forStatement
  | keyword=('break' | 'continue')
    ({!semicolonAhead()}? label=identifier)? semicolon                     # jumpStatement
  | 'return' ({!semicolonAhead()}? value=expression)? semicolon            # returnStatement
  | 'throw' {checks.noLineBreak();} value=expression semicolon             # throwStatement
  | 'switch' subject=condition cases=caseBlock                             # switchStatement
  | 'try' body=block
    (handler=catchClause ('finally' finalizer=block)? | 'finally' finalizer=block)
                                                                           # tryStatement
  | 'with' object=condition body=statement                                 # withStatement
  | 'debugger' semicolon                                                   # debuggerStatement
  | {declarations.declaration()}? value=declaration                        # declarationStatement
  | {nextIs(COLON)}? label=identifier ':' body=statement                   # labeledStatement
  | value=expression semicolon                                             # expressionStatement
  ;

condition : '(' value=expression ')' ;

forHead : {declarations.loopVariables()}? declared=variables | value=expression ;

forSteps : ';' test=expression? ';' step=expression? ;

caseBlock : '{' items+=caseClause* '}' ;

caseClause : ('case' value=expression | 'default') ':' body=statementList ;

catchClause : 'catch' ('(' target=binding (':' annotation=type)? ')')? body=block ;
