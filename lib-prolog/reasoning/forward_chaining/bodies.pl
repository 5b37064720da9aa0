/** <module> From the conditions that users write to lists of literals
A literal is one of:

- `pos(Atom, Id)`, where matching binds Id to the number of the fact;
- `neg(Atom, Level)`;
- `test(Goal)` for a built-in comparison, and `call(Module:Goal)` for `{Goal}`;
- `ask(Atom, Prompt)` and `denied(Atom, Prompt)`, for a virtual fact and its negation.

A context is `context(Module, Declarations, Place)`.
*/
:- module('$forward_chaining_bodies',
          [body_literals/3, must_be_atom/2, check_bindings/3, is_askable/3]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/forward_chaining/records)).

% One solution for each choice among the disjunctions.
body_literals(Body, Context, Literals) :-
    phrase(literals(Body, Context), Written),
    (   ground(Body)
    ->  Literals = Written
    ;   postponed(Written, Literals)
    ).

literals(Body, Context) -->
    { Context = context(Module, _, Place) },
    (   { var(Body) }
    ->  { must_be_atom(Body, Place) }
    ;   { Body == true }
    ->  []
    ;   { Body = (First, Second) }
    ->  literals(First, Context),
        literals(Second, Context)
    ;   { Body = (Either ; Or) }
    ->  (   literals(Either, Context)
        ;   literals(Or, Context)
        )
    ;   { negation(Body, Negated) }
    ->  negated(Negated, Context)
    ;   { Body = {Goal} }
    ->  [call(Module:Goal)]
    ;   { is_test(Body) }
    ->  [test(Body)]
    ;   { must_be_atom(Body, Place) },
        affirmed(Body, Context)
    ).

negation(\+ Goal, Goal).
negation(not(Goal), Goal).

affirmed(Atom, Context) -->
    (   { is_askable(Context, Atom, Prompt) }
    ->  [ask(Atom, Prompt)]
    ;   { is_presumed(Context, Atom) }
    ->  (   [pos(Atom, _)]
        ;   [neg(-Atom, _)]
        )
    ;   [pos(Atom, _)]
    ).

negated(Body, Context) -->
    { Context = context(Module, _, Place) },
    (   { subsumes_term({_}, Body) }
    ->  { Body = {Goal} },
        [call(Module:(\+ Goal))]
    ;   { subsumes_term((_ ; _), Body) }
    ->  { Body = (Either ; Or) },
        negated(Either, Context),
        negated(Or, Context)
    ;   { nonvar(Body), is_test(Body) }
    ->  [test(\+ Body)]
    ;   { must_be_atom(Body, Place), is_askable(Context, Body, Prompt) }
    ->  [denied(Body, Prompt)]
    ;   { is_presumed(Context, Body) }
    ->  [pos(-Body, _), neg(Body, _)]
    ;   [neg(Body, _)]
    ).

is_askable(context(_, Declarations, _), Atom, Prompt) :-
    member(askable(Pattern, Text), Declarations),
    \+ \+ ( functor(Pattern, Name, Arity), functor(Atom, Name, Arity) ),
    !,
    copy_term(Pattern-Text, Atom-Prompt).

is_presumed(context(_, Declarations, _), Atom) :-
    functor(Atom, Name, Arity),
    memberchk(unprovable(Name/Arity, Value), Declarations),
    Value == true.

is_test(Goal) :-
    functor(Goal, Name, Arity),
    test(Name, Arity, _).

% A test may bind variables, needs all of them bound, or waits for them.
test(=, 2, binds).
test(is, 2, binds).
test(between, 3, binds).
test(fail, 0, needs).
test(false, 0, needs).
test(<, 2, needs).
test(=<, 2, needs).
test(>, 2, needs).
test(>=, 2, needs).
test(=:=, 2, needs).
test(=\=, 2, needs).
test(\=, 2, waits).
test(==, 2, waits).
test(\==, 2, waits).
test(@<, 2, waits).
test(@=<, 2, waits).
test(@>, 2, waits).
test(@>=, 2, waits).

test_manner(\+ _, waits) :- !.
test_manner(Goal, Manner) :-
    functor(Goal, Name, Arity),
    once(test(Name, Arity, Manner)).

must_be_atom(Term, Place) :-
    (   \+ callable(Term)
    ->  fault(Place, type_error(callable, Term), "", [])
    ;   (   is_control(Term)
        ;   is_test(Term)
        )
    ->  fault(Place, domain_error(plain_atom, Term),
              "give a group of conditions a rule of its own, and put Prolog code in { }", [])
    ;   true
    ).

is_control(!).
is_control((_, _)).
is_control((_ ; _)).
is_control((_ -> _)).
is_control((_ *-> _)).
is_control((_ :- _)).
is_control(\+ _).
is_control({_}).
is_control([_|_]).

% A negation moves behind the literals that bind its variables, so that it means the same whichever
% literal a strategy takes first.
postponed(Literals, Ordered) :-
    postponed(Literals, [], Ordered).

postponed([], _, []).
postponed([Literal|Literals], Bound, Ordered) :-
    (   waits(Literal),
        exclude(waits, Literals, Binders),
        term_variables(Binders, Coming),
        needed(Literal, Needed),
        member(Variable, Needed),
        free_of_var(Variable, Bound),
        contains_var(Variable, Coming)
    ->  append(Before, [Binder|After], Literals),
        \+ waits(Binder),
        !,
        append([[Binder, Literal], Before, After], Moved),
        postponed(Moved, Bound, Ordered)
    ;   Ordered = [Literal|Rest],
        bound_after(Literal, Bound, More),
        postponed(Literals, More, Rest)
    ).

waits(neg(_, _)).
waits(denied(_, _)).
waits(test(Goal)) :- test_manner(Goal, waits).

needed(Literal, Variables) :-
    arg(goal of literal, Literal, Goal),
    (   waits(Literal)
    ->  term_variables(Goal, Variables)
    ;   Literal = test(_ is Expression)
    ->  term_variables(Expression, Variables)
    ;   Literal = test(_),
        test_manner(Goal, needs)
    ->  term_variables(Goal, Variables)
    ;   Variables = []
    ).

bound_after(Literal, Bound, More) :-
    (   waits(Literal)
    ->  More = Bound
    ;   arg(goal of literal, Literal, Goal),
        term_variables(Bound-Goal, More)
    ).

% For a rule that runs forward. A variable of a negation may stay unbound if it is nowhere else.
check_bindings(Head-Literals, Names, Place) :-
    foldl(check_literal(Head-Literals, Names, Place), Literals, [], _).

check_literal(Rule, Names, Place, Literal, Bound, More) :-
    needed(Literal, Needed),
    (   member(Variable, Needed),
        free_of_var(Variable, Bound),
        \+ ( waits(Literal), is_local(Variable, Literal, Rule) )
    ->  (   member(Name = Named, Names),
            Named == Variable
        ->  true
        ;   Name = '_'
        ),
        arg(goal of literal, Literal, Goal),
        functor(Goal, Predicate, Arity),
        fault(Place, instantiation_error, "the variable ~w is used in ~q before it is bound",
              [Name, Predicate/Arity])
    ;   bound_after(Literal, Bound, More)
    ).

is_local(Variable, Literal, Head-Literals) :-
    exclude(==(Literal), Literals, Others),
    term_variables(Head-Others, Elsewhere),
    free_of_var(Variable, Elsewhere).
