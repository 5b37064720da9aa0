/** <module> Rete: matching many rules against changing facts
A network keeps the set of all matches of its rules up to date as facts come and go. The cost of a
change depends on the matches that it affects, not on the size of the memory. A network is named by
an atom, comes into being when first used, belongs to its session, and is not affected by
backtracking. Facts are ground terms.

A rule's conditions are a list of patterns such as `person(Name, Age)`; comparisons such as
`Age + 1 < 14` on the variables bound so far; and negations `\+ Pattern` or
`\+ (Pattern, Comparison, ...)`. An arithmetic comparison fails on anything but numbers.

@autoload false
*/
:- module(rete,
          [ rete_add_rule/3, rete_remove_rule/2, rete_add/3, rete_remove/2, rete_facts/2,
            rete_conflict_set/2, rete_picture/2, rete_reset/1
          ]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/rete/tokens)).
:- use_module(library(reasoning/common/rete/conditions)).
:- use_module(library(reasoning/common/rete/network)).
:- use_module(library(reasoning/common/rete/productions)).
:- use_module(library(reasoning/common/rete/drawing)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/source/reading)).

state_fields(rete(network, last_tag)).

state(Name, State) :-
    state_key(Name, Key),
    (   nb_current(Key, Old)
    ->  State = Old
    ;   new_network(Network),
        State = rete(Network, 0),
        nb_linkval(Key, State)
    ).

state_key(Name, Key) :-
    must_be(atom, Name),
    atom_concat('$rete ', Name, Key).

%!  rete_reset(+Net) is det.
%   Forgets the rules and facts of Net.
rete_reset(Net) :-
    state_key(Net, Key),
    nb_delete(Key).

%!  rete_add_rule(+Net, +Name, +Conditions) is det.
%   Adds a rule, in place of any other with this Name. It matches the facts that are there already.
rete_add_rule(Net, Name, Conditions) :-
    must_be(ground, Name),
    must_be(list, Conditions),
    term_item(Conditions, Item),
    name_variables(Item, Named),
    maplist(condition(in_rule(Name, unknown)), Named, Compiled),
    condition_steps(Compiled, Steps, _),
    duplicate_term(Steps-rule(Name), Lasting-Rule),
    rete_remove_rule(Net, Name),
    state(Net, rete(Network, _)),
    add_production(Network, Lasting, Rule, _).

condition(Place, Written, Condition) :-
    (   Written = (\+ Negated)
    ->  comma_list(Negated, [Pattern|Comparisons]),
        pattern_tests(Place, Pattern, Own),
        maplist(required_comparison(Place), Comparisons, Guards),
        append(Own, Guards, Tests),
        Condition = absent(Tests)
    ;   comparison_test(Place, Written, Test)
    ->  Condition = guard(Test, Place)
    ;   pattern_tests(Place, Written, Tests),
        Condition = present(Tests)
    ).

comparison_test(Place, Comparison, test(Relation, Left, Right)) :-
    Comparison =.. [Name, X, Y],
    comparison(Name, Relation),
    !,
    maplist(expression_operand(Place), [X, Y], [Left, Right]).

required_comparison(Place, Comparison, Test) :-
    (   comparison_test(Place, Comparison, Test)
    ->  true
    ;   fault(Place, domain_error(comparison, Comparison),
              "a negation has one pattern, and then only comparisons", [])
    ).

pattern_tests(Place, Pattern, [test(==, own(1), const(Class))|Tests]) :-
    (   Pattern = {_}
    ->  fault(Place, type_error(pattern, Pattern),
              "a condition cannot call a goal; use patterns and comparisons", [])
    ;   callable(Pattern),
        \+ memberchk(Pattern, ['$VAR'(_), (_, _), (_ ; _), \+ _, _ is _]),
        \+ comparison_test(Place, Pattern, _)
    ->  fact_fields(Pattern, Fields),
        Fields =.. [_, Class|Arguments],
        phrase(argument_tests(Arguments, 2, fact, Place), Tests)
    ;   fault(Place, type_error(pattern, Pattern), "", [])
    ).

argument_tests([], _, _, _) --> [].
argument_tests([Argument|Arguments], N, Whole, Place) -->
    { (   Whole == fact
      ->  Field = own(N)
      ;   Field = part(N, Whole)
      ),
      Next is N + 1
    },
    value_tests(Argument, Field, Place),
    argument_tests(Arguments, Next, Whole, Place).

value_tests('$VAR'(Name), Field, Place) -->
    !,
    [test(==, Field, var(Name, Place))].
value_tests(Pattern, Field, Place) -->
    { sub_term('$VAR'(_), Pattern) },
    !,
    { compound_name_arguments(Pattern, Name, Arguments), length(Arguments, Arity) },
    [test(==, shape(Field), const(Name/Arity))],
    argument_tests(Arguments, 1, Field, Place).
value_tests(Value, Field, _) -->
    [test(==, Field, const(Value))].

fact_fields(Fact, Fields) :-
    Fact =.. [Name|Arguments],
    length(Arguments, Arity),
    Fields =.. [fields, Name/Arity|Arguments].

%!  rete_remove_rule(+Net, +Name) is det.
%   Removes the rule, if there is one, with the nodes that no other rule shares.
rete_remove_rule(Net, Name) :-
    must_be(ground, Name),
    state(Net, rete(Network, _)),
    network_productions(Network, Productions),
    (   member(Production, Productions),
        production_rule(Production, rule(Name))
    ->  remove_production(Network, Production)
    ;   true
    ).

%!  rete_add(+Net, +Fact, -Tag) is det.
%   Adds Fact under a new time tag. Equal facts with different tags are distinct.
rete_add(Net, Fact, Tag) :-
    must_be(callable, Fact),
    must_be(ground, Fact),
    must_be(acyclic, Fact),
    state(Net, State),
    State = rete(Network, Last),
    New is Last + 1,
    nb_setarg(last_tag of state, State, New),
    duplicate_term(Fact, Lasting),
    fact_fields(Lasting, Fields),
    add_element(Network, New, New, Fields, Lasting, _),
    Tag = New.

%!  rete_remove(+Net, +Tag) is det.
%   Removes the fact with this tag, which must be there.
rete_remove(Net, Tag) :-
    must_be(integer, Tag),
    state(Net, rete(Network, _)),
    (   network_element(Network, Tag, Element)
    ->  remove_element(Network, Element)
    ;   existence_error(time_tag, Tag)
    ).

%!  rete_facts(+Net, -Facts) is det.
%   Facts is a list of `Tag-Fact`, with the oldest first.
rete_facts(Net, Facts) :-
    state(Net, rete(Network, _)),
    network_elements(Network, Elements),
    tagged_facts(Elements, Facts).

tagged_facts(Elements, Facts) :-
    findall(Tag-Fact, member(element(_, Tag, _, Fact, _), Elements), Facts).

%!  rete_conflict_set(+Net, -Instantiations) is det.
%   Instantiations is the sorted list of `Rule-Facts` for all matches. Facts has a `Tag-Fact` for
%   each positive pattern.
%
%       ?- rete_add_rule(n, adult, [age(_, A), A >= 18]), rete_add(n, age(ann, 30), _),
%          rete_conflict_set(n, Set).
%       Set = [adult-[1-age(ann,30)]].
rete_conflict_set(Net, Instantiations) :-
    state(Net, rete(Network, _)),
    network_productions(Network, Productions),
    findall(Name-Facts,
            ( member(Production, Productions),
              production_rule(Production, rule(Name)),
              production_instantiations(Production, Own),
              member(instantiation(Token, _), Own),
              token_elements(Token, Elements),
              tagged_facts(Elements, Facts)
            ),
            Found),
    msort(Found, Instantiations).

%!  rete_picture(+Net, -Picture) is det.
%   Picture is the network as a graph for `library(pictures)`. Its nodes are `root`, `alpha(_)`,
%   `beta(_)` and `production(Rule)`.
rete_picture(Net, Picture) :-
    state(Net, rete(Network, _)),
    network_picture(Network, argument_name, Picture).

argument_name(_, Field, Name) :-
    Position is Field - 1,
    atom_concat('#', Position, Name).
