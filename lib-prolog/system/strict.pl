/** <module> The faults that a strict build refuses
Searches the rules of a program that is loaded for goals that would fail by mistake: those of a
predicate that has no clauses, or whose clauses were given under another name, and tests that can
hardly hold.
@group load
*/
:- module('$strict', []).

:- use_module(library(common/calls)).
:- use_module(library(common/named_predicates)).

% The Java API calls this.
faults_reported(Count) :-
    findall(Call, rule_call(Call), Calls),
    findall(Callee-use(Caller, Place, Module),
            ( member(call(Caller, Place, Module:Goal), Calls),
              callee(Module:Goal, Callee),
              Callee \== Caller
            ),
            Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Uses),
    findall((File-Line-Fault)-Place,
            ( fault(Calls, Uses, Place, Fault), Place = at(File, _, Line) ),
            Found),
    sort(1, @<, Found, Faults),
    forall(member((_-Fault)-Place, Faults), report(Fault, Place)),
    length(Faults, Count).

rule_call(call(Module:Name/Arity, at(File, Reference, Line), Home:Goal)) :-
    own_predicate(Module:Name/Arity),
    functor(Head, Name, Arity),
    '$clause'(Module:Head, Body, Reference),
    Body \== true,
    (   clause_property(Reference, file(File))
    ->  clause_property(Reference, line_count(Line))
    ;   File:Line = 'an asserted clause':0
    ),
    called(Module:Body, Home:Goal),
    callable(Goal).

own_predicate(Module:Name/Arity) :-
    rule_module(Module),
    current_predicate(Module:Name/Arity),
    functor(Head, Name, Arity),
    \+ predicate_property(Module:Head, imported_from(_)),
    \+ predicate_property(Module:Head, foreign).

% Module has the program's own rules. Test units do not count, since a test may call what is
% undefined on purpose.
rule_module(Module) :-
    '$program_modules'(Modules),
    member(Module, Modules),
    Module \== system,
    \+ sub_atom(Module, 0, _, _, plunit_).

callee(Module:Goal, Home:Name/Arity) :-
    predicate_property(Module:Goal, defined),
    predicate_property(Module:Goal, implementation_module(Home)),
    \+ predicate_property(Module:Goal, foreign),
    once(rule_module(Home)),
    functor(Goal, Name, Arity).

has(Module:Name/Arity, Property) :-
    functor(Head, Name, Arity),
    predicate_property(Module:Head, Property).

has_clause(Module:Name/Arity, Body) :-
    functor(Head, Name, Arity),
    '$clause'(Module:Head, Body, _).

fault(Calls, _, Place, Fault) :-
    member(call(_, Place, Module:Goal), Calls),
    functor(Goal, Name, Arity),
    (   predicate_property(Module:Goal, defined)
    ->  hopeless(Goal, Format, Arguments),
        Fault = at(Module:Name/Arity, Format, Arguments)
    ;   Fault = undefined(Module:Name/Arity)
    ).
fault(Calls, Uses, Place, at(Module:Name/Arity, Format, [Shown])) :-
    member(Callee-[use(_, Place, Module)|_], Uses),
    \+ has_clause(Callee, _),
    never_filled(Callee, Calls, Format),
    Callee = _:Name/Arity,
    short_indicator(Callee, Shown).
fault(_, Uses, Place, at(Module:Name/Arity, Format, [Shown, Other, Other])) :-
    list_to_assoc(Uses, Called),
    findall(Key-Use, ( member(Use, Uses), Use = Callee-_, likeness(Callee, Key) ), Keyed),
    keysort(Keyed, Sorted),
    group_pairs_by_key(Sorted, Groups),
    list_to_assoc(Groups, Alike),
    own_predicate(Stray),
    \+ get_assoc(Stray, Called, _),
    \+ has(Stray, public),
    likeness(Stray, Key),
    get_assoc(Key, Alike, Candidates),
    member(Callee-Callers, Candidates),
    \+ memberchk(use(Stray, _, _), Callers),
    mistaken_for(Stray, Callee),
    Callers = [use(_, Place, Module)|_],
    Callee = _:Name/Arity,
    short_indicator(Callee, Shown),
    short_indicator(Stray, Other),
    Format = "This calls ~q, but no rule calls ~q. If they are meant to differ, add :- public ~q.".

hopeless(Goal, "~q tells 1 from 1.0, and a decimal from a float. Compare numbers with ~w",
         [Name/2, Instead]) :-
    Goal =.. [Name, Left, Right],
    memberchk(Name-Instead, [(==)-(=:=), (\==)-(=\=), (\=)-(=\=)]),
    once(( float(Left) ; float(Right) )).
hopeless(Goal, "~q always fails, since ~q is not a list", [Name/2, List]) :-
    Goal =.. [Name, _, List],
    memberchk(Name, [member, memberchk]),
    atomic(List),
    List \== [].

never_filled(Predicate, Calls, Format) :-
    Predicate = Home:Name/Arity,
    (   has(Predicate, dynamic)
    ->  \+ has(user:Name/Arity, implementation_module(Home)),
        \+ has(Predicate, public),
        \+ ( member(call(_, _, Call), Calls),
             defines(Call, What),
             memberchk(What, [anything, Name/Arity])
           ),
        Format = "Nothing can give facts to ~q. Export it to user, or declare it public"
    ;   Format = "~q has no clauses. If that is meant, declare it dynamic"
    ).

% Two names that are one typo apart share a key: the name, or the name without one of its letters.
likeness(_:Name/_, Name).
likeness(_:Name/_, Key) :-
    without_letter(Name, Key).

without_letter(Name, Shorter) :-
    sub_atom(Name, Before, 1, After, _),
    sub_atom(Name, 0, Before, _, Front),
    sub_atom(Name, _, After, 0, Back),
    atom_concat(Front, Back, Shorter).

mistaken_for(Stray, Callee) :-
    Stray = _:Name/Arity,
    Callee = _:Wanted/WantedArity,
    (   Name == Wanted
    ->  once(( has(Callee, dynamic) ; \+ ( has_clause(Stray, Body), Body \== true ) ))
    ;   Arity == WantedArity,
        once(( typo(Name, Wanted) ; typo(Wanted, Name) ))
    ).

% A letter is left out, or two are swapped. Names that differ in one letter or only at an end, as
% role and rule or grant and granted do, are most often meant to.
typo(Name, Other) :-
    atom_chars(Name, Letters),
    Letters = [_, _, _, _|_],
    append(Front, [First, Second|Back], Letters),
    char_type(First, csymf),
    (   Front \== [],
        append(Front, [Second|Back], Mistyped)
    ;   char_type(Second, csymf),
        append(Front, [Second, First|Back], Mistyped)
    ),
    atom_chars(Other, Mistyped).

report(undefined(Indicator), Place) :-
    report_undefined(Place, Indicator).
report(at(Module:Name/Arity, Format, Arguments), Place) :-
    format(string(Text), Format, Arguments),
    '$report_at'(error, Text, Place, Module:(Name/Arity), []).
