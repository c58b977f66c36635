// Members of classes, object types and object literals, and the signatures that they share.
parser grammar Members;

modifiers
  : ( decorators+=decorator
    | {members.modifier()}?
      words+=( 'public' | 'protected' | 'private' | 'static' | 'abstract' | 'override'
             | 'readonly' | 'declare' | 'accessor' | 'async' | 'const' | 'export' )
    )+
  ;

// A bracket after a decorator starts the name of the member.
decorator : '@' head=primary ({!at(OPEN_BRACKET)}? suffixes+=suffix)* ;

propertyName
  : word | STRING | NUMBER | BIGINT | PRIVATE_NAME | '[' computed=expression ']'
  ;

methodPrefix : '*' | {members.accessor()}? ('get' | 'set') ;

classMembers : '{' (';' | items+=classMember)* '}' ;

classMember
  : marks=modifiers?
    ( {nextIs(OPEN_BRACE)}? 'static' body=block
    | {members.indexSignature()}? index=indexSignature separator
    | prefix=methodPrefix name=propertyName optional='?'? header=signature (body=block | semicolon)
    | name=propertyName optional='?'?
      ( header=signature (body=block | semicolon)
      | ({sameLine()}? definite='!')? (':' annotation=type)? ('=' value=assignment)? semicolon
      )
    )
  ;

typeMembers : '{' ({members.typeMember()}? items+=typeMember)* '}' ;

typeMember
  : ( ({members.constructSignature()}? constructs='new')? header=signature
    | marks=modifiers?
      ( {members.indexSignature()}? index=indexSignature
      | {members.accessor()}? role=('get' | 'set') name=propertyName header=signature
      | name=propertyName optional='?'?
        (header=signature | (':' annotation=type)? ({lenient()}? '=' value=assignment)?)
      )
    )
    separator
  ;

separator : ',' | ';' | {semicolonImplied()}? ;

indexSignature : '[' name=identifier ':' key=type ','? ']' (':' value=type)? ;

objectLiteral : '{' (items+=entry comma)* '}' ;

entry
  : '...' value=assignment                                                 # spreadEntry
  | {members.shorthand()}? name=identifier ('=' value=assignment)?         # shorthandEntry
  | marks=modifiers?
    ( prefix=methodPrefix name=propertyName header=signature body=block
    | name=propertyName (header=signature body=block | ':' value=assignment)
    )                                                                      # namedEntry
  ;

signature : generics=typeParameters? list=parameters (':' result=returnType)? ;

parameters : '(' (items+=parameter comma)* ')' ;

parameter
  : marks=modifiers? rest='...'? (self='this' | target=binding) optional='?'?
    (':' annotation=type)? ('=' value=assignment)?
  ;

typeParameters : '<' (items+=typeParameter comma)* closeAngle ;

typeParameter
  : ({tokens.peek(1).isIdentifier() || nextIs(IN)}? words+=('const' | 'in' | 'out'))*
    name=identifier ('extends' constraint=type)? ('=' fallback=type)?
  ;
