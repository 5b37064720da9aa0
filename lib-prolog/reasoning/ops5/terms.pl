/** <module> From Prolog terms to commands
The counterpart of `ops5/parser` for the syntax that `library(ops5)` describes. Variables have been
bound to `'$VAR'(Name)`.
*/
:- module('$ops5_terms', [item_command/3, term_conditions/3]).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/rete/conditions)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/source/reading)).
:- use_module(library(reasoning/ops5/sequences)).

item_command(Module, Item, Command-Place) :-
    Item = item(_, _, Place),
    name_variables(Item, Term),
    required(command(Term, Module, Place), Command, ops5_command, Term, Place).

required(Translation, Result, Kind, Term, Place) :-
    (   call(Translation, Translated)
    ->  Result = Translated
    ;   fault(Place, domain_error(Kind, Term), "", [])
    ).

command(p(Name, Conditions, Actions), Module, Place, Command) :-
    command(p(Name, Conditions, Actions, []), Module, Place, Command).
command(p(Name, Written, Deeds, Options), Module, Origin, Command) :-
    atomic(Name),
    is_list(Written),
    is_list(Deeds),
    known_options(Options, [priority]),
    option(priority(Priority), Options, 0),
    must_be(number, Priority),
    Place = in_rule(Name, Origin),
    term_conditions(Written, Place, Variants),
    maplist(action(Module, Place), Deeds, Actions),
    Command = rule(Name, Variants, Actions, Priority, term(p(Name, Written, Deeds))).
command(literalize(Class, Attributes), _, _, literalize(Class, Attributes)) :-
    maplist(atom, [Class|Attributes]).
command(vector_attribute(Attribute), _, _, vector_attributes([Attribute])) :-
    atom(Attribute).
command(strategy(Strategy), _, _, strategy(Strategy)).
command(watch(Level), _, _, watch(Level)).
command(reset, _, _, reset).
command(run, _, _, run([])).
command(run(Cycles), _, _, run([cycles(Cycles)])).
command(remove(Tag), _, _, remove([Tag])) :-
    integer(Tag).
command(excise(Name), _, _, excise([Name])).
command(wm, _, _, wm([])).
command(cs, _, _, cs).
command(pm(Name), _, _, pm([Name])).
% Outside a rule, the values of an element are data: accept is that atom, and 2026-12 is no sum.
command(make(Element), _, Place, act(Make-Place)) :-
    required(made(Element, given_value, Place), Make, ops5_action, make(Element), Place).
command(Term, Module, Place, act(Action)) :-
    memberchk(Term, [add(_), remove(_), openfile(_, _, _), closefile(_), default(_, _)]),
    action(Module, Place, Term, Action).

%   Conditions

% Each choice among the disjuncts is a variant of its own.
term_conditions(Written, Place, Variants) :-
    findall(Conditions, phrase(conditions(Written, Place), Conditions), Variants).

conditions([], _) --> [].
conditions([Condition|Conditions], Place) -->
    (   { Condition = (Either ; Or) }
    ->  (   conditions([Either], Place)
        ;   conditions([Or], Place)
        )
    ;   { Condition = (First, Second) }
    ->  conditions([First, Second], Place)
    ;   { required(condition(Condition, Place), Translated, ops5_condition, Condition, Place) },
        [Translated]
    ),
    conditions(Conditions, Place).

condition('$VAR'(Name) = Pattern, Place, match(present, var(Name, Place), Items)) :-
    is_element(Pattern),
    !,
    condition_items(Pattern, Place, Items).
condition(\+ Pattern, Place, match(absent, none, Items)) :-
    !,
    is_element(Pattern),
    condition_items(Pattern, Place, Items).
condition(same(Pattern), Place, sequence(present, Items)) :-
    sequence_items(Pattern, Place, Items).
condition(notsame(Pattern), Place, sequence(absent, Items)) :-
    sequence_items(Pattern, Place, Items).
condition(lessthan(Pattern), Place, guards(Tests, Place)) :-
    sequence_values(Pattern, Place, Operands),
    findall(test(<, X, Y), nextto(X, Y, Operands), Tests).
condition(Comparison, Place, guards([test(Relation, Left, Right)], Place)) :-
    is_comparison(Comparison, Relation, X, Y),
    maplist(expression_operand(Place), [X, Y], [Left, Right]).
condition(Pattern, Place, match(present, none, Items)) :-
    is_element(Pattern),
    condition_items(Pattern, Place, Items).

is_comparison(Term, Relation, Left, Right) :-
    compound(Term),
    compound_name_arguments(Term, Name, [Left, Right]),
    once(comparison(Name, Relation)).

is_element(Pattern) :-
    callable(Pattern),
    \+ memberchk(Pattern, ['$VAR'(_), [_|_], (_, _), (_ ; _), \+ _, {_}]),
    \+ is_comparison(Pattern, _, _, _),
    \+ memberchk(Pattern, [_ + _, _ - _, _ * _, _ / _, _ // _, _ mod _, - _, _ is _]).

condition_items(Pattern, Place, [tests([(==)-const(Class)])|Items]) :-
    Pattern =.. [Class|Arguments],
    foldl(argument_items(Place), Arguments, Items, []).

argument_items(Place, Argument) -->
    (   { is_comparison(Argument, Relation, Attribute, Value) }
    ->  target(Attribute, Place),
        { spread(Value, Values) },
        foldl(value_test(Place, Relation), Values)
    ;   value_test(Place, ==, Argument)
    ).

target(Attribute, Place) -->
    (   { integer(Attribute) }
    ->  [to(const(Attribute))]
    ;   { atom(Attribute) },
        [to(attribute(Attribute, Place))]
    ).

spread(Value, Values) :-
    (   is_list(Value)
    ->  Values = Value
    ;   Values = [Value]
    ).

value_test(Place, Relation, Value) -->
    (   { Value = one_of(Values) }
    ->  { Relation == (==), is_list(Values), \+ sub_term('$VAR'(_), Values) },
        [tests([one_of-const(Values)])]
    ;   { expression_operand(Place, Value, Operand) },
        [tests([Relation-Operand])]
    ).

%   Actions

action(Module, Place, Term, Action-Place) :-
    required(deed(Term, Module, Place), Action, ops5_action, Term, Place).

deed(make(Element), _, Place, Make) :-
    made(Element, value, Place, Make).
deed(modify(Element, Changes), _, Place, modify(Designator, Items)) :-
    designator(Element, Place, Designator),
    spread(Changes, List),
    forall(member(Change, List), Change = (_ = _)),
    foldl(change_items(value, Place), List, Items, []).
deed(remove(Element), _, Place, remove([Designator])) :-
    designator(Element, Place, Designator).
deed(remove(Pattern), _, Place, sequence(remove, Values)) :-
    sequence_values(Pattern, Place, Values).
deed(add(Pattern), _, Place, sequence(add, Values)) :-
    sequence_values(Pattern, Place, Values).
deed(write(Written), _, Place, write(Values)) :-
    spread(Written, Terms),
    maplist(value(Place), Terms, Values).
deed(bind('$VAR'(Name), Term), _, Place, bind(var(Name, Place), [Value])) :-
    value(Place, Term, Value).
deed(cbind('$VAR'(Name)), _, Place, cbind(var(Name, Place))).
deed(halt, _, _, halt).
deed({Goal}, Module, _, goal(Module:Goal)).
deed(Term, _, Place, file(Name, Values)) :-
    memberchk(Term, [openfile(_, _, _), closefile(_), default(_, _)]),
    Term =.. [Name|Arguments],
    maplist(value(Place), Arguments, Values).

made(Element, Reading, Place, make([const(Class)|Items])) :-
    is_element(Element),
    Element =.. [Class|Arguments],
    foldl(change_items(Reading, Place), Arguments, Items, []).

designator('$VAR'(Name), Place, var(Name, Place)).
designator(Number, _, const(Number)) :-
    integer(Number).

change_items(Reading, Place, Change) -->
    (   { Change = (Attribute = Term) }
    ->  target(Attribute, Place),
        { spread(Term, Terms) }
    ;   { \+ is_comparison(Change, _, _, _), Terms = [Change] }
    ),
    foldl(value_item(Reading, Place), Terms).

value_item(Reading, Place, Term) -->
    { call(Reading, Place, Term, Value) },
    [Value].

% A term with a variable is left to value/3, which reports that it is not bound.
given_value(Place, Term, Value) :-
    (   sub_term('$VAR'(_), Term)
    ->  value(Place, Term, Value)
    ;   Value = const(Term)
    ).

value(Place, Term, Value) :-
    (   memberchk(Term, [crlf, tabto(_), rjust(_), genatom, litval(_), accept, accept(_),
                         acceptline])
    ->  Term =.. [Name|Arguments],
        maplist(value(Place), Arguments, Values),
        Value = function(Name, Values)
    ;   Term = acceptline(Defaults)
    ->  spread(Defaults, Terms),
        maplist(value(Place), Terms, Values),
        Value = function(acceptline, Values)
    ;   Term = substr(Element, First, Last)
    ->  designator(Element, Place, Designator),
        maplist(value(Place), [First, Last], [From, To]),
        Value = substr(Designator, From, To)
    ;   memberchk(Term, [?(_), !(_)])
    ->  sequence_values([Term], Place, [Value])
    ;   expression_operand(Place, Term, Value)
    ).
