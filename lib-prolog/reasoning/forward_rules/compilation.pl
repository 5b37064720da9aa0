/** <module> From forward rules to the clauses that maintain them
Each rule becomes a clause of `derivable/1`, which tests a conclusion, and a trigger for each fact or
conclusion in its body, which finds the conclusions that a change to it may affect.

A body is first taken apart into steps. `literal(Goal)` looks facts up, and may be moved to wherever
an index serves it. `test(Goal)` is any other goal, and stays behind all that was written before it.
*/
:- module('$forward_rules_compilation', [compiled_clause/2, rule_fault/3]).
:- use_module(library(common/calls)).

%!  compiled_clause(+Heads, -Clause) is nondet.
%   Clause is one of those that `forward_rules/maintenance` needs for the predicates Heads.
compiled_clause(Heads, (stored(Fact) :- user:Fact)) :-
    current_predicate(user:Name/Arity),
    functor(Fact, Name, Arity),
    is_tracked(Heads, user:Fact).
compiled_clause(Heads, premise(Head)) :-
    distinct(Name/Arity, ( member(Reader, Heads), premise(Heads, Reader, _, Name/Arity, _) )),
    functor(Head, Name, Arity).
compiled_clause(Heads, Clause) :-
    dependencies(Heads, Graph),
    member(Head, Heads),
    level(Head, Graph, Level),
    (   Clause = level(Head, Level)
    ;   rule(Head, Goals, _),
        foldl(step(Heads), Goals, Steps, [], _),
        rule_clause(Steps, Head, Level, Heads, Clause)
    ).

rule_clause(Steps, Head, _, _, (derivable(Head) :- user:Body)) :-
    planned(Steps, Head, Body).
rule_clause(Steps, Head, _, _, (conclusion(Head) :- user:Body)) :-
    planned(Steps, [], Body).
rule_clause(Steps, Head, Level, Heads, (uses(Fact, Level, Head) :- user:Body)) :-
    select(literal(Fact), Steps, Others),
    is_tracked(Heads, user:Fact),
    planned(Others, Fact, Body).
rule_clause(Steps, Head, Level, Heads, (watches(Fact, Level, Head) :- user:Body)) :-
    append(Before, [test(Test)|_], Steps),
    called(user:Test, Module:Inner),
    is_tracked(Heads, Module:Inner),
    include(is_literal, Before, Literals),
    term_variables(Literals, Shared),
    copy_term(Shared-Inner, Shared-Fact),
    planned(Steps, Fact, Body).

is_literal(literal(_)).

% Goals is the conjunction for one choice among the disjuncts of a clause.
rule(Head, Goals, Place) :-
    predicate_property(user:Head, defined),
    \+ predicate_property(user:Head, foreign),
    '$clause'(user:Head, Body, Reference),
    (   clause_property(Reference, file(File))
    ->  clause_property(Reference, line_count(Line)),
        Place = File:Line
    ;   Place = user:0
    ),
    conjuncts(Body, Goals, []).

conjuncts(Goal) -->
    (   { Goal == true }
    ->  []
    ;   { subsumes_term((_, _), Goal), Goal = (First, Second) }
    ->  conjuncts(First),
        conjuncts(Second)
    ;   { subsumes_term((_ ; _), Goal), Goal = (Either ; Or), \+ is_conditional(Either) }
    ->  ( conjuncts(Either) ; conjuncts(Or) )
    ;   [Goal]
    ).

is_conditional(Goal) :-
    ( subsumes_term((_ -> _), Goal) ; subsumes_term((_ *-> _), Goal) ).

% A test gets new variables for those that it is the first to mention. It then means the same when a
% trigger or a conclusion has bound them beforehand.
step(Heads, Goal, Step, Seen0, Seen) :-
    (   is_lookup(Heads, Goal)
    ->  Step = literal(Goal),
        term_variables(Seen0-Goal, Seen)
    ;   term_variables(Seen0-Goal, All),
        append(Seen0, New, All),
        copy_term(Seen0-New-Goal, Seen0-Own-Copy),
        (   ( New == [] ; subsumes_term(\+ _, Goal) )
        ->  Step = test(Copy),
            Seen = Seen0
        ;   Step = test((Copy, Own = New)),
            Seen = All
        )
    ).

is_lookup(Heads, Goal) :-
    (   is_tracked(Heads, user:Goal)
    ->  true
    ;   is_static(user:Goal),
        \+ has_rule(user:Goal)
    ).

is_tracked(Heads, Module:Goal) :-
    callable(Goal),
    predicate_property(Module:Goal, implementation_module(user)),
    (   predicate_property(user:Goal, dynamic)
    ->  true
    ;   \+ \+ memberchk(Goal, Heads)
    ).

is_static(Module:Goal) :-
    callable(Goal),
    predicate_property(Module:Goal, implementation_module(Home)),
    Home \== system,
    '$program_modules'(Modules),
    memberchk(Home, Modules),
    predicate_property(Home:Goal, number_of_clauses(_)),
    \+ predicate_property(Home:Goal, foreign).

has_rule(Goal) :-
    body(Goal, _).

body(Module:Goal, Home:Body) :-
    predicate_property(Module:Goal, implementation_module(Home)),
    skeleton(Goal, Head),
    '$clause'(Home:Head, Body, _),
    Body \== true.

skeleton(Goal, Head) :-
    functor(Goal, Name, Arity),
    functor(Head, Name, Arity).

% Body runs the steps, when the variables of Given are bound.
planned([], _, true).
planned([First|Others], Given, Body) :-
    term_variables(Given, Known),
    (   First = literal(_),
        select(literal(Goal), [First|Others], Rest),
        is_narrowed(Goal, Known)
    ->  true
    ;   arg(1, First, Goal),
        Rest = Others
    ),
    (   Rest == []
    ->  Body = Goal
    ;   Body = (Goal, Later),
        planned(Rest, Known-Goal, Later)
    ).

is_narrowed(Goal, Known) :-
    member(Variable, Known),
    contains_var(Variable, Goal).

%   Levels

% Graph leads from each forward predicate to all those that it depends on, directly or not.
dependencies(Heads, Graph) :-
    maplist(indicator, Heads, Vertices),
    findall(From-To,
            ( member(Head, Heads), indicator(Head, From), premise(Heads, Head, _, To, _) ),
            Edges),
    vertices_edges_to_ugraph(Vertices, Edges, Direct),
    transitive_closure(Direct, Graph).

premise(Heads, Head, Goal, Indicator, Place) :-
    rule(Head, Goals, Place),
    member(Goal, Goals),
    called(user:Goal, Module:Inner),
    is_tracked(Heads, Module:Inner),
    \+ \+ memberchk(Inner, Heads),
    indicator(Inner, Indicator).

indicator(Goal, Name/Arity) :-
    functor(Goal, Name, Arity).

% A predicate depends on more than any below it does, so counting gives an order. The level of a
% recursive predicate is odd.
level(Head, Graph, Level) :-
    indicator(Head, Indicator),
    neighbours(Indicator, Graph, Below),
    length(Below, Count),
    (   memberchk(Indicator, Below)
    ->  Level is 2 * Count - 1
    ;   Level is 2 * Count
    ).

%   Faults

%!  rule_fault(+Declared, -Place, -Text) is nondet.
%   The conclusions of the predicates in the list of `Head-Place` cannot be kept up to date.
rule_fault(Declared, Place, Text) :-
    pairs_keys(Declared, Heads),
    dependencies(Heads, Graph),
    member(Head-Origin, Declared),
    indicator(Head, Indicator),
    (   \+ is_own_static(Head)
    ->  Place = Origin,
        Format-Arguments = "it needs clauses in the module user, and cannot be dynamic"-[]
    ;   rule(Head, Goals, Place),
        body_fault(Goals, Head, Heads, Format-Arguments)
    ;   premise(Heads, Head, Goal, Premise, Place),
        \+ is_tracked(Heads, user:Goal),
        neighbours(Premise, Graph, Below),
        memberchk(Indicator, Below),
        Format-Arguments = "it depends on itself through a negation, count or condition of ~q"-[Premise]
    ),
    format(string(Reason), Format, Arguments),
    format(string(Text), "~q cannot run forward: ~w", [Indicator, Reason]).

is_own_static(Head) :-
    is_static(user:Head),
    predicate_property(user:Head, implementation_module(user)),
    \+ predicate_property(user:Head, dynamic).

body_fault(Goals, Head, _, "a variable of the head is not bound by the body"-[]) :-
    exclude(subsumes_term(\+ _), Goals, Binding),
    term_variables(Head, Variables),
    member(Variable, Variables),
    \+ contains_var(Variable, Binding).
body_fault(Goals, _, Heads, Fault) :-
    member(Goal, Goals),
    called(user:Goal, Module:Inner),
    (   var(Inner)
    ->  Fault = "it calls a goal that is not known before it runs"-[]
    ;   Inner == !
    ->  Fault = "it has a cut"-[]
    ;   is_tracked(Heads, Module:Inner)
    ->  predicate_property(user:Inner, dynamic),
        once(has_rule(user:Inner)),
        indicator(Inner, Indicator),
        Fault = "the dynamic predicate ~q has rules, and not only facts"-[Indicator]
    ;   reads([Module:Inner], [], Heads, Changing),
        indicator(Inner, Helper),
        Fault = "it calls ~q, which reads ~q and so must be forward too"-[Helper, Changing]
    ).

% One of the static predicates in the queue leads to facts or conclusions that change.
reads([Module:Goal|Queue], Visited, Heads, Changing) :-
    (   is_tracked(Heads, Module:Goal)
    ->  indicator(Goal, Changing)
    ;   is_static(Module:Goal),
        indicator(Goal, Indicator),
        \+ memberchk(Module:Indicator, Visited)
    ->  findall(Call, ( body(Module:Goal, Body), called(Body, Call) ), Calls, Queue),
        reads(Calls, [Module:Indicator|Visited], Heads, Changing)
    ;   reads(Queue, Visited, Heads, Changing)
    ).
