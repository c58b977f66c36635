parser grammar Declarations;

declaration
  : ( decorators+=decorator
    | {declarations.modifier()}?
      words+=( 'export' | 'default' | 'declare' | 'abstract' | 'async' | 'const' | 'public'
             | 'protected' | 'private' | 'static' | 'readonly' | 'accessor' )
    )*
    (value=definition | link=linkage semicolon)
  ;

definition
  : value=variables semicolon                                              # variableStatement
  | value=functionDefinition                                               # functionDeclaration
  | value=classDefinition                                                  # classDeclaration
  | 'interface' name=identifier generics=typeParameters?
    ('extends' bases=heritageList)? body=typeMembers                       # interfaceDeclaration
  | 'type' name=identifier generics=typeParameters? '=' value=type semicolon
                                                                           # aliasDeclaration
  | 'enum' name=identifier body=enumMembers                                # enumDeclaration
  | {nextIs(STRING)}? 'module' name=STRING (body=block | semicolon)        # moduleDeclaration
  | ('namespace' | 'module') name=entityName body=block                    # namespaceDeclaration
  | 'global' body=block                                                    # globalDeclaration
  ;

variables
  : ('var' | 'let' | 'const' | 'using' | 'await' 'using') items+=variable (',' items+=variable)*
  ;

variable
  : target=binding ({sameLine()}? definite='!')? (':' annotation=type)? ('=' value=assignment)?
  ;

binding : name=identifier | object=objectPattern | array=arrayPattern ;

objectPattern : '{' (items+=propertyPattern comma)* '}' ;

propertyPattern
  : rest='...'? ({!nextIs(COLON)}? name=identifier | key=propertyName ':' target=binding)
    ('=' value=assignment)?
  ;

arrayPattern : '[' items+=elementSlot* ']' ;

elementSlot : ',' | value=elementPattern comma ;

elementPattern : rest='...'? target=binding ('=' value=assignment)? ;

functionDefinition
  : 'function' star='*'? (name=identifier | {checks.nameOptional()}?) header=signature
    (body=block | {checks.bodyOptional()}? semicolon)
  ;

classDefinition
  : 'class' ({declarations.className()}? name=identifier)? generics=typeParameters?
    ('extends' base=primary suffixes+=suffix* baseArguments=typeArguments?)?
    ('implements' interfaces=heritageList)?
    body=classMembers
  ;

heritageList : items+=heritage (',' items+=heritage)* ;

heritage : name=entityName generics=typeArguments? ;

enumMembers : '{' (items+=enumMember comma)* '}' ;

enumMember : name=propertyName ('=' value=assignment)? ;

linkage
  : {nextIs(STRING)}? 'import' from=moduleSpecifier                        # bareImport
  | 'import' ({declarations.importPhase()}? phase=('type' | 'defer'))?
    ( {nextIs(ASSIGN)}? name=identifier '='
      ({nextIs(OPEN_PAREN)}? 'require' '(' required=STRING ')' | target=entityName)
    | (name=identifier (',' names=importedNames)? | names=importedNames)
      'from' from=moduleSpecifier
    )                                                                      # namedImport
  | 'export'
    ( assigns='=' value=assignment
    | 'default' value=assignment
    | 'as' 'namespace' global=identifier
    | typeOnly='type'?
      ( '*' ('as' alias=exportedName)? 'from' from=moduleSpecifier
      | names=specifiers ('from' from=moduleSpecifier)?
      )
    )                                                                      # anyExport
  ;

importedNames : '*' 'as' namespace=identifier | names=specifiers {checks.importedNames();} ;

specifiers : '{' (items+=specifier comma)* '}' ;

specifier
  : ({declarations.typeOnlySpecifier()}? typeOnly='type')?
    name=exportedName ('as' alias=exportedName)?
  ;

exportedName : word | STRING ;

moduleSpecifier
  : name=STRING ({declarations.attributes()}? ('with' | 'assert') objectLiteral)?
  ;
