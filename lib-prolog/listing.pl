/** <module> Listing clauses
Writes clauses in the usual layout, so that they can be read back.
*/
:- module(prolog_listing, [listing/0, listing/1, portray_clause/1, portray_clause/2,
                           portray_clause/3]).

:- meta_predicate listing(:).

%!  listing is det.
%!  listing(:What) is det.
%   Writes the declarations and clauses of the predicates that What names: `Name`, `Name/Arity`,
%   `Name//Arity`, or a list of those. With no argument, writes all of `user`.
listing :-
    forall(current_predicate(user:Indicator), list_predicate(user, Indicator)).

listing(Module:What) :-
    must_be(nonvar, What),
    (   is_list(What)
    ->  forall(member(Item, What), listing(Module:Item))
    ;   pattern(What, Indicator),
        findall(Indicator, current_predicate(Module:Indicator), Found),
        (   Found == []
        ->  print_message(warning, format("There is no predicate ~q", [What]))
        ;   msort(Found, Sorted),
            maplist(list_predicate(Module), Sorted)
        )
    ).

pattern(What, Indicator) :-
    (   What = _/_
    ->  Indicator = What
    ;   What = Name//Count
    ->  Arity is Count + 2,
        Indicator = Name/Arity
    ;   compound(What)
    ->  functor(What, Name, Arity),
        Indicator = Name/Arity
    ;   Indicator = What/_
    ).

list_predicate(Module, Name/Arity) :-
    functor(Head, Name, Arity),
    findall(Kind, ( member(Kind, [dynamic, multifile]), predicate_property(Module:Head, Kind) ),
            Kinds),
    forall(member(Kind, Kinds), format(":- ~w ~q.~n", [Kind, Name/Arity])),
    (   Kinds == []
    ->  true
    ;   nl
    ),
    forall(clause(Module:Head, Body), portray_clause((Head :- Body))),
    nl.

%!  portray_clause(+Clause) is det.
%!  portray_clause(+Stream, +Clause) is det.
%!  portray_clause(+Stream, +Clause, +Options) is det.
%   Writes Clause with a goal on each line, and a full stop. Its variables are named A, B and so
%   on, or `_` if they occur once, unless the option `variable_names(Bindings)` names them.
portray_clause(Clause) :-
    current_output(Stream),
    portray_clause(Stream, Clause, []).

portray_clause(Stream, Clause) :-
    portray_clause(Stream, Clause, []).

portray_clause(Stream, Clause, Options) :-
    option(variable_names(Given), Options, []),
    term_singletons(Clause, Singletons),
    maplist(anonymous, Singletons, Anonymous),
    term_variables(Given-Singletons, Named),
    term_variables(Named-Clause, All),
    append(Named, Others, All),
    foldl(lettered(Given), Others, Lettered, 0, _),
    append([Given, Anonymous, Lettered], Names),
    Style = [quoted(true), numbervars(true), spacing(next_argument), variable_names(Names)],
    with_output_to(string(Text), whole_clause(Clause, Style)),
    (   sub_atom(Text, _, 1, 0, Last),
        sub_atom('#$&*+-./:<=>?@^~\\', _, 1, _, Last)
    ->  format(Stream, "~w .~n", [Text])
    ;   format(Stream, "~w.~n", [Text])
    ).

anonymous(Variable, '_' = Variable).

lettered(Given, Variable, Name = Variable, Number, Next) :-
    between(Number, inf, Tried),
    format(atom(Name), "~p", ['$VAR'(Tried)]),
    \+ memberchk(Name = _, Given),
    !,
    Next is Tried + 1.

whole_clause(Clause, Style) :-
    (   var(Clause)
    ->  term(Clause, 1200, Style)
    ;   Clause = (Head :- Body),
        Body == true
    ->  term(Head, 1199, Style)
    ;   Clause =.. [Neck, Head, Body],
        memberchk(Neck, [:-, -->, =>])
    ->  term(Head, 1199, Style),
        format(" ~w", [Neck]),
        new_line(4),
        body(Body, 4, Style)
    ;   Clause = (:- Body)
    ->  write(':- '),
        body(Body, 3, Style)
    ;   term(Clause, 1199, Style)
    ).

body(Goal, Indent, Style) :-
    (   var(Goal)
    ->  term(Goal, 999, Style)
    ;   Goal = (First, Rest)
    ->  body(First, Indent, Style),
        write(','),
        new_line(Indent),
        body(Rest, Indent, Style)
    ;   branching(Goal, _, _, _)
    ->  write('(   '),
        branches(Goal, 1100, Indent, Style),
        new_line(Indent),
        write(')')
    ;   Goal = (\+ Negated)
    ->  write('\\+ '),
        negated(Negated, Indent, Style)
    ;   term(Goal, 999, Style)
    ).

negated(Goal, Indent, Style) :-
    (   subsumes_term((_, _), Goal)
    ->  write('( '),
        Inner is Indent + 5,
        body(Goal, Inner, Style),
        new_line(Indent + 3),
        write(')')
    ;   Inner is Indent + 3,
        body(Goal, Inner, Style)
    ).

branching((Left ; Right), Left, ';   '-1100, Right).
branching((Left -> Right), Left, '->  '-1050, Right).
branching((Left *-> Right), Left, '*-> '-1050, Right).

branches(Goal, Limit, Indent, Style) :-
    (   nonvar(Goal),
        branching(Goal, Left, Mark-Priority, Right),
        Priority =< Limit
    ->  Below is Priority - 1,
        branches(Left, Below, Indent, Style),
        new_line(Indent),
        write(Mark),
        branches(Right, Priority, Indent, Style)
    ;   Inner is Indent + 4,
        body(Goal, Inner, Style)
    ).

new_line(Indent) :-
    nl,
    tab(Indent).

term(Term, Priority, Style) :-
    write_term(Term, [priority(Priority)|Style]).
