% A small imperative language: a tokenizer and a parser written as grammar rules, a constant folder,
% a pretty-printer, and an interpreter that keeps its variables in an association list.

:- use_module(library(assoc)).
:- use_module(library(dcg/basics)).
:- use_module(library(dcg/high_order)).

% Tokens are Line-Token.

tokens(Line, Tokens) --> "\n", !, { Next is Line + 1 }, tokens(Next, Tokens).
tokens(Line, Tokens) --> white, !, tokens(Line, Tokens).
tokens(Line, Tokens) --> "#", !, string_without("\n", _), tokens(Line, Tokens).
tokens(Line, [Line-end]) --> eos, !.
tokens(Line, [Line-Token|Tokens]) --> token(Token), !, tokens(Line, Tokens).
tokens(Line, _) --> [Code], { throw(fault(Line, "stray character ~c"-[Code])) }.

token(number(N)) --> digit(D), digits(Ds), { number_codes(N, [D|Ds]) }.
token(text(S)) --> "\"", string_without("\"\n", Codes), "\"", { string_codes(S, Codes) }.
token(Token) -->
    [C], { code_type(C, csymf) },
    name_rest(Cs),
    { atom_codes(Name, [C|Cs]),
      ( keyword(Name) -> Token = Name ; Token = name(Name) )
    }.
token(Symbol) --> { symbol(Symbol), atom_codes(Symbol, Codes) }, Codes.

name_rest([C|Cs]) --> [C], { code_type(C, csym) }, !, name_rest(Cs).
name_rest([]) --> [].

keyword(Word) :- memberchk(Word, [fun, return, if, else, while, print, and, or]).

symbol(Symbol) :-
    member(Symbol, [==, '!=', <=, >=, <, >, =, +, -, *, /, '%', '(', ')', '{', '}', ',', ;]).

% The parser commits to the first rule that fits, and reports what it expected.

program([]) --> [_-end], !.
program([Statement|Statements]) --> statement(Statement), program(Statements).

statement(function(Name, Parameters, Body)) -->
    [_-fun], !, identifier(Name), parenthesised(identifier, Parameters), block(Body).
statement(if(Test, Then, Else)) -->
    [_-if], !, expression(Test), block(Then),
    ( [_-else] -> block(Else) ; { Else = [] } ).
statement(while(Test, Body)) --> [_-while], !, expression(Test), block(Body).
statement(return(Value)) --> [_-return], !, expression(Value), expect(;).
statement(print(Values)) --> [_-print], !, parenthesised(expression, Values), expect(;).
statement(assign(Name, Value)) --> identifier(Name), expect(=), expression(Value), expect(;).

block(Statements) --> expect('{'), statements(Statements).

statements([]) --> [_-'}'], !.
statements([Statement|Statements]) --> statement(Statement), statements(Statements).

parenthesised(Item, Items) -->
    expect('('),
    ( [_-')'] -> { Items = [] } ; items(Item, Items), expect(')') ).

items(Item, [First|Rest]) -->
    call(Item, First),
    ( [_-','] -> items(Item, Rest) ; { Rest = [] } ).

identifier(Name) --> [_-name(Name)], !.
identifier(_) --> unexpected("a name").

expect(Token) --> [_-Token], !.
expect(Token) --> unexpected(Token).

unexpected(Wanted) -->
    [Line-Found],
    { throw(fault(Line, "expected ~w but found ~q"-[Wanted, Found])) }.

level(1, [or]).
level(2, [and]).
level(3, [==, '!=', <, <=, >, >=]).
level(4, [+, -]).
level(5, [*, /, '%']).

expression(Tree) --> expression(1, Tree).

expression(6, Tree) --> !, primary(Tree).
expression(Level, Tree) -->
    { Tighter is Level + 1 },
    expression(Tighter, Left),
    operations(Level, Left, Tree).

operations(Level, Left, Tree) -->
    [Line-Operator],
    { level(Level, Operators), memberchk(Operator, Operators) },
    !,
    { Tighter is Level + 1 },
    expression(Tighter, Right),
    operations(Level, binary(Line, Operator, Left, Right), Tree).
operations(_, Tree, Tree) --> [].

next(Token), [Line-Token] --> [Line-Token].

primary(constant(Value)) --> ( [_-number(Value)] | [_-text(Value)] ), !.
primary(Tree) --> [_-'('], !, expression(Tree), expect(')').
primary(call(Line, Name, Arguments)) -->
    [Line-name(Name)], next('('), !, parenthesised(expression, Arguments).
primary(variable(Line, Name)) --> [Line-name(Name)], !.
primary(_) --> unexpected("an expression").

% Folding replaces each operation on constants by its value, wherever it is in the tree.

folded(binary(Line, Operator, Left0, Right0), Tree) =>
    folded(Left0, Left),
    folded(Right0, Right),
    (   Left = constant(A),
        Right = constant(B),
        catch(operate(Operator, A, B, Value), error(_, _), fail)
    ->  Tree = constant(Value)
    ;   Tree = binary(Line, Operator, Left, Right)
    ).
folded(Tree0, Tree), compound(Tree0) => mapargs(folded, Tree0, Tree).
folded(Leaf, Tree) => Tree = Leaf.

% The pretty-printer is a grammar too, run to generate text.

shown(Indent, Statement) --> margin(Indent), form(Statement, Indent), "\n".

margin(Indent) --> foreach(between(1, Indent, _), "  ").

form(function(Name, Parameters, Body), Indent) -->
    "fun ", atom(Name), sequence("(", atom, ", ", ")", Parameters), braces(Body, Indent).
form(if(Test, Then, Else), Indent) -->
    "if ", formula(0, Test), braces(Then, Indent),
    ( { Else == [] } -> [] ; " else", braces(Else, Indent) ).
form(while(Test, Body), Indent) --> "while ", formula(0, Test), braces(Body, Indent).
form(return(Value), _) --> "return ", formula(0, Value), ";".
form(print(Values), _) --> "print", sequence("(", formula(0), ", ", ");", Values).
form(assign(Name, Value), _) --> atom(Name), " = ", formula(0, Value), ";".

braces(Statements, Indent) -->
    { Inner is Indent + 1 },
    " {\n", foldl(shown(Inner), Statements), margin(Indent), "}".

formula(_, constant(Value)) --> { format(codes(Codes), "~q", [Value]) }, Codes.
formula(_, variable(_, Name)) --> atom(Name).
formula(_, call(_, Name, Arguments)) -->
    atom(Name), sequence("(", formula(0), ", ", ")", Arguments).
formula(Outer, binary(_, Operator, Left, Right)) -->
    { level(Level, Operators),
      memberchk(Operator, Operators),
      Tighter is Level + 1,
      Inside = ( formula(Level, Left), " ", atom(Operator), " ", formula(Tighter, Right) )
    },
    ( { Level < Outer } -> "(", Inside, ")" ; Inside ).

% The interpreter threads the environment through its rules. A return is an exception.

execute(function(Name, Parameters, Body), Env0, Env) :-
    put_assoc(Name, Env0, function(Parameters, Body), Env).
execute(assign(Name, Tree), Env0, Env) :-
    value(Env0, Tree, Value),
    put_assoc(Name, Env0, Value, Env).
execute(if(Test, Then, Else), Env0, Env) :-
    ( value(Env0, Test, 0) -> Branch = Else ; Branch = Then ),
    foldl(execute, Branch, Env0, Env).
execute(while(Test, Body), Env0, Env) :-
    (   value(Env0, Test, 0)
    ->  Env = Env0
    ;   foldl(execute, Body, Env0, Env1),
        execute(while(Test, Body), Env1, Env)
    ).
execute(return(Tree), Env, _) :-
    value(Env, Tree, Value),
    throw(returned(Value)).
execute(print(Trees), Env, Env) :-
    maplist(value(Env), Trees, Values),
    atomic_list_concat(Values, ' ', Line),
    writeln(Line).

value(Env, Tree, Value) :-
    evaluate(Tree, Env, Result),
    Value = Result.

evaluate(constant(Value), _, Value).
evaluate(variable(Line, Name), Env, Value) :-
    (   get_assoc(Name, Env, Value)
    ->  true
    ;   throw(fault(Line, "~w has no value"-[Name]))
    ).
evaluate(binary(Line, Operator, Left, Right), Env, Value) :-
    maplist(value(Env), [Left, Right], [A, B]),
    catch(operate(Operator, A, B, Value), error(Cause, _), throw(fault(Line, "~p"-[Cause]))).
evaluate(call(Line, Name, Trees), Env, Value) :-
    maplist(value(Env), Trees, Arguments),
    (   get_assoc(Name, Env, function(Parameters, Body)),
        foldl([P, A, E0, E]>>put_assoc(P, E0, A, E), Parameters, Arguments, Env, Local)
    ->  catch(( foldl(execute, Body, Local, _), Value = 0 ), returned(Value), true)
    ;   length(Trees, Count),
        throw(fault(Line, "there is no function ~w of ~d arguments"-[Name, Count]))
    ).

operate(+, A, B, C) :- ( string(A) ; string(B) ), !, string_concat(A, B, C).
operate(Operator, A, B, C) :-
    memberchk(Operator-Formula, [(+)-(A + B), (-)-(A - B), (*)-(A * B), (/)-(A // B),
                                 '%'-(A mod B), and-min(A, B), or-max(A, B)]),
    !,
    C is Formula.
operate(Operator, A, B, C) :-
    compare(Order, A, B),
    memberchk(Operator-Orders, [(==)-[=], '!='-[<, >], (<)-[<], (<=)-[<, =], (>)-[>], (>=)-[>, =]]),
    ( memberchk(Order, Orders) -> C = 1 ; C = 0 ).

run(Title, Lines) :-
    format("~`-t ~w ~`-t~40|~n", [Title]),
    atomic_list_concat(Lines, '\n', Source),
    atom_codes(Source, Codes),
    catch(( phrase(tokens(1, Tokens), Codes),
            phrase(program(Parsed), Tokens),
            folded(Parsed, Program),
            once(phrase(foldl(shown(0), Program), Listing)),
            format("~s~n", [Listing]),
            empty_assoc(Env),
            foldl(execute, Program, Env, _)
          ),
          fault(Line, Format-Arguments),
          format("Line ~d: ~@~n", [Line, format(Format, Arguments)])).

sample(factorial,
       [ 'fun fact(n) { if n < 2 { return 1; } return n * fact(n - 1); }',
         'print("30! is", fact(5 * (2 + 4)));'
       ]).
sample(collatz,
       [ 'n = 27; steps = 0; peak = n;  # a long way down',
         'while n != 1 {',
         '  if n % 2 == 0 { n = n / 2; } else { n = 3 * n + 1; }',
         '  if n > peak { peak = n; }',
         '  steps = steps + 1;',
         '}',
         'print(steps + " steps, up to", peak);'
       ]).
sample(grouping, ['a = 7; print((a + 1) * (a - (2 - a)), a > 1 and a < 5 or a == 7);']).
sample('bad token', ['x = 1;', 'y = x ? 2;']).
sample('bad syntax', ['while 1 {', '  print(1 +);', '}']).
sample('bad arithmetic', ['print(1);', 'print(1 / (2 - 2));']).
sample('bad call', ['fun f(a) { return a; }', 'print(f(1, 2));']).

main :-
    forall(sample(Title, Lines), run(Title, Lines)).
