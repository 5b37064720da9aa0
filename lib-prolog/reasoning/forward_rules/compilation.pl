/** <module> From forward rules to the clauses that maintain them
Each rule becomes a clause that tests a conclusion, one that draws them all, and a trigger for each fact
or conclusion in its body, which finds the conclusions that a change to it may affect. The Java class
`Maintenance` calls these. Every head and goal here has its module in front.

A body is first taken apart into steps. `literal(Goal)` looks facts up, and may be moved to wherever
an index serves it. `absence(Goal)` negates one lookup, and goes first if its inputs are given.
`test(Goal)` is any other goal, and stays behind all that was written before it.
*/
:- module('$forward_rules_compilation', [compiled_clause/3, rule_fault/3]).
:- use_module(library(common/calls)).

%!  compiled_clause(+Heads, -Part, -Clause) is nondet.
%   Clause is one of those that maintain the predicates Heads. Part is ground, and names the predicate
%   of Clause in `rules(Relation, Level, All, One)`, `supports(Premise, Relation, Gains, Losses)` or
%   `blocks(Premise, Relation, Gains, Losses)`. A relation or premise is `Module:Name/Arity`.
compiled_clause(Heads, Part, (Call :- Body)) :-
    dependencies(Heads, Graph),
    member(Head, Heads),
    level(Head, Graph, Level),
    indicator(Head, Relation),
    maplist(part_name(Relation), [all, one], [All, One]),
    rule(Head, Goals, _),
    foldl(step(Heads), Goals, Steps, [], _),
    Head = _:Conclusion,
    (   Part = rules(Relation, Level, All, One),
        (   Call =.. [All, _, Conclusion],
            planned(Steps, [], Body)
        ;   Call =.. [One, Conclusion, _],
            Body = (Proof, !),
            planned(Steps, Conclusion, Proof)
        )
    ;   trigger(Steps, Heads, Effect, Module:Fact, Join),
        indicator(Module:Fact, Premise),
        maplist(part_name(Relation), [gains(Premise, Effect), losses(Premise, Effect)],
                [Gains, Losses]),
        Part =.. [Effect, Premise, Relation, Gains, Losses],
        (   Call =.. [Gains, Fact, Conclusion],
            found_once(Fact, Conclusion, Join, Body)
        ;   Call =.. [Losses, Fact, Conclusion],
            suspected(Level, Fact, Conclusion, Join, Body)
        )
    ).

part_name(Relation, Role, Name) :-
    format(atom(Name), "~q ~q", [Role, Relation]).

% A fact that gives the whole conclusion needs only one derivation of it.
found_once(Fact, Conclusion, Join, Body) :-
    ( is_given(Conclusion, Fact) -> Body = (Join -> true) ; Body = Join ).

% Body finds the conclusions that may lose a derivation. It needs no join if Fact gives the whole
% conclusion and binds no other variable of Join, since the conclusion is tested anyway. That does
% not hold at a recursive level, where each suspect is withdrawn.
suspected(Level, Fact, Conclusion, Join, Body) :-
    (   Level mod 2 =:= 0,
        is_given(Conclusion, Fact),
        \+ ( free_variable(Fact, Conclusion, Variable), contains_var(Variable, Join) )
    ->  Body = true
    ;   found_once(Fact, Conclusion, Join, Body)
    ).

is_given(Term, Given) :-
    \+ free_variable(Term, Given, _).

free_variable(Term, Given, Variable) :-
    term_variables(Term, Variables),
    member(Variable, Variables),
    \+ contains_var(Variable, Given).

% Body finds the derivations that need Fact to be there, or to be absent.
trigger(Steps, Heads, supports, Fact, Body) :-
    select(literal(Goal), Steps, Others),
    tracked(Heads, Goal, Fact),
    planned(Others, Fact, Body).
trigger(Steps, Heads, Effect, Fact, Body) :-
    append(Before, [Step|_], Steps),
    ( Step = test(Test) ; Step = absence(Test) ),
    watched(Heads, Test, Effect, Inner),
    include(is_literal, Before, Literals),
    term_variables(Literals, Shared),
    copy_term(Shared-Inner, Shared-Fact),
    planned(Steps, Fact, Body).

% A fact that is plainly negated can only block. One under a count or a condition can do either.
watched(Heads, Module:Test, Effect, Fact) :-
    (   subsumes_term(\+ _, Test)
    ->  Test = (\+ Negated),
        conjuncts(Module:Negated, Goals, []),
        member(Goal, Goals),
        (   tracked(Heads, Goal, Fact)
        ->  Effect = blocks
        ;   read_by(Heads, Goal, Effect, Fact)
        )
    ;   read_by(Heads, Module:Test, Effect, Fact)
    ).

read_by(Heads, Goal, Effect, Fact) :-
    called(Goal, Inner),
    tracked(Heads, Inner, Fact),
    member(Effect, [supports, blocks]).

is_literal(literal(_)).

% Goals is the conjunction for one choice among the disjuncts of a clause.
rule(Module:Head, Goals, Place) :-
    predicate_property(Module:Head, defined),
    \+ predicate_property(Module:Head, foreign),
    '$clause'(Module:Head, Body, Reference),
    (   clause_property(Reference, file(File))
    ->  clause_property(Reference, line_count(Line)),
        Place = File:Line
    ;   Place = user:0
    ),
    conjuncts(Module:Body, Goals, []).

conjuncts(Qualified) -->
    { strip_module(Qualified, Module, Goal) },
    (   { Goal == true }
    ->  []
    ;   { subsumes_term((_, _), Goal), Goal = (First, Second) }
    ->  conjuncts(Module:First),
        conjuncts(Module:Second)
    ;   { subsumes_term((_ ; _), Goal), Goal = (Either ; Or), \+ is_conditional(Either) }
    ->  ( conjuncts(Module:Either) ; conjuncts(Module:Or) )
    ;   [Module:Goal]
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
        bindable(user, Goal, Outputs),
        include(occurs_in(Outputs), New, Bound),
        copy_term(Seen0-Bound-Goal, Seen0-Own-Copy),
        (   subsumes_term(_:(\+ _), Goal),
            Goal = Module:(\+ Negated),
            tracked(Heads, Module:Negated, _)
        ->  Step = absence(Copy),
            Seen = Seen0
        ;   Bound == []
        ->  Step = test(Copy),
            Seen = Seen0
        ;   Step = test(system:(Copy, Own = Bound)),
            append(Seen0, Bound, Seen)
        )
    ).

occurs_in(Term, Variable) :-
    contains_var(Variable, Term).

% Outputs has the variables that Goal may bind. Those of a negation or a count are its own, and are
% still free in the goals after it.
bindable(Context, Qualified, Outputs) :-
    strip_module(Context:Qualified, Module, Goal),
    (   ( \+ compound(Goal) ; is_static(Module:Goal) )
    ->  Outputs = Goal
    ;   Goal =.. [Connective|Parts],
        memberchk(Connective, [',', ;, ->, *->, once, ignore])
    ->  maplist(bindable(Module), Parts, Outputs)
    ;   result(Goal, Result)
    ->  Outputs = Result
    ;   Outputs = Goal
    ).

result(\+ _, []).
result(not(_), []).
result(forall(_, _), []).
result(findall(_, _, List), List).
result(findall(_, _, List, Tail), List-Tail).
result(aggregate_all(_, _, Result), Result).
result(aggregate_all(_, _, _, Result), Result).
result(bagof(Template, Goal, List), List-Free) :-
    grouping_variables(Template, Goal, Free).
result(setof(Template, Goal, List), List-Free) :-
    grouping_variables(Template, Goal, Free).
result(aggregate(Template, Goal, Result), Result-Free) :-
    grouping_variables(Template, Goal, Free).

grouping_variables(Template, Goal, Free) :-
    (   subsumes_term(_^_, Goal)
    ->  Goal = Hidden^Inner,
        grouping_variables(Template-Hidden, Inner, Free)
    ;   term_variables(Goal, Variables),
        exclude(occurs_in(Template), Variables, Free)
    ).

is_lookup(Heads, Goal) :-
    (   tracked(Heads, Goal, _)
    ->  true
    ;   is_static(Goal),
        \+ has_rule(Goal)
    ).

% The goal looks up facts or conclusions that the module Home has.
tracked(Heads, Module:Goal, Home:Goal) :-
    program_home(Module:Goal, Home),
    (   predicate_property(Home:Goal, dynamic)
    ->  true
    ;   \+ \+ memberchk(Home:Goal, Heads)
    ).

program_home(Module:Goal, Home) :-
    callable(Goal),
    predicate_property(Module:Goal, implementation_module(Home)),
    Home \== system,
    '$program_modules'(Modules),
    memberchk(Home, Modules).

is_static(Module:Goal) :-
    program_home(Module:Goal, Home),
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
planned(Steps, Given, Body) :-
    (   select(absence(Goal), Steps, Others),
        \+ ( free_variable(Goal, Given, Variable), contains_var(Variable, Others) )
    ->  Body = (Goal, Later),
        planned(Others, Given, Later)
    ;   joined(Steps, Given, Body)
    ).

joined([], _, true).
joined([First|Others], Given, Body) :-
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
        joined(Rest, Known-Goal, Later)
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
    called(Goal, Inner),
    tracked(Heads, Inner, Fact),
    \+ \+ memberchk(Fact, Heads),
    indicator(Fact, Indicator).

indicator(Module:Goal, Module:Name/Arity) :-
    functor(Goal, Name, Arity).

shown(Indicator, Shown) :-
    ( Indicator = user:Shown -> true ; Shown = Indicator ).

% The level comes from the number of predicates that Head depends on, which orders it after all
% those outside its own cycle. The level of a recursive predicate is odd.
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
        Format-Arguments = "it needs clauses in its own module, and cannot be dynamic"-[]
    ;   rule(Head, Goals, Place),
        body_fault(Goals, Head, Heads, Format-Arguments)
    ;   premise(Heads, Head, Goal, Premise, Place),
        \+ tracked(Heads, Goal, _),
        neighbours(Premise, Graph, Below),
        memberchk(Indicator, Below),
        Format-Arguments =
            "it depends on itself through a negation, count or condition of ~q"-[Premise]
    ),
    maplist(shown, [Indicator|Arguments], [Culprit|Others]),
    format(string(Reason), Format, Others),
    format(string(Text), "~q cannot run forward: ~w", [Culprit, Reason]).

is_own_static(Module:Head) :-
    is_static(Module:Head),
    predicate_property(Module:Head, implementation_module(Module)),
    \+ predicate_property(Module:Head, dynamic).

body_fault(Goals, Head, _, "a variable of the head is not bound by the body"-[]) :-
    exclude(subsumes_term(_:(\+ _)), Goals, Binding),
    free_variable(Head, Binding, _).
body_fault(Goals, _, Heads, Fault) :-
    member(Goal, Goals),
    called(Goal, Module:Inner),
    (   var(Inner)
    ->  Fault = "it calls a goal that is not known before it runs"-[]
    ;   Inner == !
    ->  Fault = "it has a cut"-[]
    ;   is_renamed(Module:Inner)
    ->  indicator(Module:Inner, Indicator),
        Fault = "it calls ~q, which is imported under another name"-[Indicator]
    ;   tracked(Heads, Module:Inner, Fact)
    ->  predicate_property(Fact, dynamic),
        once(has_rule(Fact)),
        indicator(Fact, Indicator),
        Fault = "the dynamic predicate ~q has rules, and not only facts"-[Indicator]
    ;   reads([Module:Inner], [], Heads, Changing),
        indicator(Module:Inner, Helper),
        Fault = "it calls ~q, which reads ~q and so must be forward too"-[Helper, Changing]
    ).

is_renamed(Module:Goal) :-
    program_home(Module:Goal, Home),
    Home \== Module,
    predicate_property(Module:Goal, defined),
    functor(Goal, Name, Arity),
    \+ ( current_predicate(Home:Own/Arity), Own == Name ).

% One of the static predicates in the queue leads to facts or conclusions that change.
reads([Goal|Queue], Visited, Heads, Changing) :-
    (   tracked(Heads, Goal, Fact)
    ->  indicator(Fact, Changing)
    ;   is_static(Goal),
        indicator(Goal, Indicator),
        \+ memberchk(Indicator, Visited)
    ->  findall(Call, ( body(Goal, Body), called(Body, Call) ), Calls, Queue),
        reads(Calls, [Indicator|Visited], Heads, Changing)
    ;   reads(Queue, Visited, Heads, Changing)
    ).
