/* Ambiguous, but the precedences leave an LR parser no conflict. */
%token NUM
%left '+' '-'
%left '*'
%right NEG
%%
expr : expr '+' expr       { $$ = $1 + $3; }
     | expr '-' expr       { $$ = $1 - $3; }
     | expr '*' expr       { $$ = $1 * $3; }
     | '-' expr %prec NEG  { $$ = -$2; }
     | NUM
     ;
