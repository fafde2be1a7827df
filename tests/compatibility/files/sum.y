%token NUM
%left '+'
%%
sum : sum '+' sum { $$ = 0; } | NUM ;
