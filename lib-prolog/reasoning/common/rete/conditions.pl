/** <module> From conditions with variables to the tests of nodes
A condition is `present(Tests)`, `absent(Tests)` or `guard(Test, Place)`, which joins the positive
condition before it. Beside the operands of a network, a test may have `var(Name, Place)`. A
variable is bound by the first test of the form `test(==, Field, var(Name, _))`; in a negated
condition, only until the end of that condition.

Each condition becomes `step(Kind, AlphaTests, Check)`. Bindings is a list of `Name-at(N, Operand)`,
where N numbers the positive conditions.
*/
:- module('$common_rete_conditions', [condition_steps/3, comparison/2, expression_operand/3]).
:- use_module(library(reasoning/common/source/faults)).

condition_steps(Conditions, Steps, Bindings) :-
    with_guards(Conditions, Merged),
    steps(Merged, 1, 1, [], Known, Steps),
    findall(Name-at(N, Operand), member(Name-bound(_, N, Operand), Known), Bindings).

with_guards([], []).
with_guards([Condition|Conditions], [First|Merged]) :-
    guarded(Condition, First, Conditions, Rest),
    with_guards(Rest, Merged).

guarded(guard(_, Place), _, _, _) :-
    fault(Place, domain_error(condition, comparison),
          "a comparison must come after a positive condition", []).
guarded(absent(Tests), absent(Tests), Conditions, Conditions).
guarded(present(Own), present(Tests), Conditions, Rest) :-
    guards(Conditions, Guards, Rest),
    append(Own, Guards, Tests).

guards([], [], []).
guards([Condition|Conditions], Guards, Rest) :-
    (   Condition = guard(Test, _)
    ->  Guards = [Test|More],
        guards(Conditions, More, Rest)
    ;   Condition = absent(_)
    ->  Rest = [Condition|More],
        guards(Conditions, Guards, More)
    ;   Guards = [],
        Rest = [Condition|Conditions]
    ).

steps([], _, _, Known, Known, []).
steps([Condition|Conditions], Level, Number, Known0, Known, [Step|Steps]) :-
    Condition =.. [Kind, Written],
    resolve_tests(Written, Level, Number, Known0, Known1, Tests),
    partition(is_local, Tests, Alpha, Beta),
    check(Beta, TokenKey, ElementKey, Others),
    Step = step(Kind, Alpha, check(TokenKey, ElementKey, Others)),
    Deeper is Level + 1,
    (   Kind == present
    ->  Next is Number + 1,
        steps(Conditions, Deeper, Next, Known1, Known, Steps)
    ;   steps(Conditions, Deeper, Number, Known0, Known, Steps)
    ).

resolve_tests([], _, _, Known, Known, []).
resolve_tests([test(Relation, Left, Right)|Written], Level, Number, Known0, Known, Tests) :-
    (   Relation == (==),
        is_field(Left),
        Right = var(Name, _),
        \+ memberchk(Name-_, Known0)
    ->  Known1 = [Name-bound(Level, Number, Left)|Known0],
        Tests = Rest
    ;   maplist(resolve(Level, Known0), [Left, Right], [X, Y]),
        Known1 = Known0,
        Tests = [test(Relation, X, Y)|Rest]
    ),
    resolve_tests(Written, Level, Number, Known1, Known, Rest).

is_field(own(_)).
is_field(part(_, Operand)) :-
    is_field(Operand).

resolve(Level, Known, Operand, Resolved) :-
    (   Operand = var(Name, Place)
    ->  (   memberchk(Name-bound(Binder, _, Field), Known)
        ->  Links is Level - Binder - 1,
            seen_from(Field, Links, Resolved)
        ;   fault(Place, instantiation_error, "the variable ~w is used before it is bound",
                  [Name])
        )
    ;   Operand = apply(Function, Operands)
    ->  maplist(resolve(Level, Known), Operands, Arguments),
        Resolved = apply(Function, Arguments)
    ;   Operand = canonical(Inner)
    ->  resolve(Level, Known, Inner, Argument),
        Resolved = canonical(Argument)
    ;   Resolved = Operand
    ).

seen_from(own(Field), Links, Operand) :-
    (   Links < 0
    ->  Operand = own(Field)
    ;   Operand = up(Links, Field)
    ).
seen_from(part(N, Whole), Links, part(N, Operand)) :-
    seen_from(Whole, Links, Operand).

is_local(test(_, Left, Right)) :-
    \+ reads(Left, token),
    \+ reads(Right, token).

reads(own(_), element).
reads(up(_, _), token).
reads(part(_, Operand), Source) :- reads(Operand, Source).
reads(shape(Operand), Source) :- reads(Operand, Source).
reads(canonical(Operand), Source) :- reads(Operand, Source).
reads(apply(_, Operands), Source) :- member(Operand, Operands), reads(Operand, Source).

check([], [], [], []).
check([Test|Tests], TokenKey, ElementKey, Others) :-
    (   (   Test = test(==, Field, Operand)
        ;   Test = test(==, Operand, Field)
        ),
        is_field(Field),
        \+ reads(Operand, element)
    ->  TokenKey = [Operand|Operands],
        ElementKey = [Field|Fields],
        check(Tests, Operands, Fields, Others)
    ;   Others = [Test|Rest],
        check(Tests, TokenKey, ElementKey, Rest)
    ).

% The relation that a comparison of Prolog stands for.
comparison(=, ==).
comparison(\=, \==).
comparison(Name, Name) :-
    memberchk(Name, [==, \==, <, =<, >, >=, =:=, =\=, @<, @=<, @>, @>=]).

% The operand for a Prolog term whose variables are '$VAR'(Name).
expression_operand(Place, Term, Operand) :-
    (   Term = '$VAR'(Name)
    ->  Operand = var(Name, Place)
    ;   compound(Term),
        Term \= [_|_],
        current_arithmetic_function(Term),
        compound_name_arguments(Term, Function, Arguments),
        maplist(expression_operand(Place), Arguments, Operands),
        forall(member(const(Value), Operands), number(Value))
    ->  Operand = apply(Function, Operands)
    ;   sub_term('$VAR'(_), Term)
    ->  fault(Place, type_error(expression, Term),
              "a value is a variable, a ground term or arithmetic", [])
    ;   Operand = const(Term)
    ).
