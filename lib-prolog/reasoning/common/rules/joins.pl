/** <module> Grounding by joins
An atom is _possible_ if it is in the least model of the rules, with their negated conditions dropped
and every choice taken. Only the instances whose positive conditions are all possible can matter, so
only those are made. That is sound for closed worlds and for rules, but not for classical entailment.

The possible atoms are numbered from 1, and stored as dynamic facts of a scratch module, where any
argument can be indexed. Each rule becomes a clause there that joins them.
*/
:- module('$common_rules_joins', [with_grounding/4, possible_atoms/2, rule_instance/5]).
:- use_module(library(reasoning/common/bounds)).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/rules/parsing)).
:- use_module(library(reasoning/common/source/faults)).
:- meta_predicate with_grounding(+, +, -, 0).

grounding_fields(grounding(module, numbers, max_atoms, count, atoms, instances)).

max_atom_cells(5000).

%!  with_grounding(+Rules, +Options, -Grounding, :Goal) is semidet.
%   Calls Goal once, during which Grounding has the possible atoms of Rules. The options are
%   `max_atoms(N)` and `max_instances(N)`.
with_grounding(Rules, Options, Grounding, Goal) :-
    bound_option(max_atoms, Options, 1000000, MaxAtoms),
    bound_option(max_instances, Options, 20000000, MaxInstances),
    budget(MaxInstances, Budget),
    Grounding = grounding(Module, Numbers, MaxAtoms, 0, _, MaxInstances-Budget),
    setup_call_cleanup(trie_new(Numbers),
                       in_temporary_module(Module, '$common_rules_joins':saturate(Rules, Grounding),
                                           once(Goal)),
                       trie_destroy(Numbers)).

%!  possible_atoms(+Grounding, -Atoms) is det.
%   Atoms are in the order of their numbers.
possible_atoms(Grounding, Atoms) :-
    arg(atoms of grounding, Grounding, Atoms).

saturate(Rules, Grounding) :-
    arg(module of grounding, Grounding, Module),
    dynamic([Module:trigger/3, Module:join/3]),
    maplist(declare_tables(Module), Rules),
    exclude(is_constraint, Rules, Productive),
    partition(is_unconditional, Productive, Seeds, Others),
    maplist(add_triggers(Module), Others),
    findall(Head,
            ( member(rule(_, Head, Conditions, Place), Seeds),
              join_goal([], Conditions, Place, Goal, _),
              call(Goal),
              is_new(Grounding, Head, Place)
            ),
            First),
    rounds(First, Grounding, Atoms),
    arg(atoms of grounding, Grounding, Atoms).

is_constraint(rule(constraint, _, _, _)).

is_unconditional(rule(_, _, Conditions, _)) :-
    \+ memberchk(holds(_), Conditions).

% Each atom is stored and then joined with those stored before it, so no join is made twice.
rounds([], _, []) :- !.
rounds(Atoms, Grounding, All) :-
    Grounding = grounding(Module, Numbers, _, _, _, _),
    findall(Head,
            ( member(Atom, Atoms),
              trie_lookup(Numbers, Atom, Number),
              row(Atom, Number, Row),
              assertz(Module:Row),
              Module:trigger(Atom, Head, Place),
              count_instance(Grounding, Place),
              is_new(Grounding, Head, Place)
            ),
            New),
    append(Atoms, Later, All),
    rounds(New, Grounding, Later).

is_new(Grounding, Atom, Place) :-
    Grounding = grounding(_, Numbers, MaxAtoms, Count, _, _),
    \+ trie_lookup(Numbers, Atom, _),
    term_size(Atom, Cells),
    max_atom_cells(MaxCells),
    (   Count >= MaxAtoms
    ->  past_bound(Place, max_atoms, MaxAtoms)
    ;   Cells > MaxCells
    ->  functor(Atom, Name, Arity),
        fault(Place, resource_error(ground_size), "the atoms of ~q grow past ~D cells",
              [Name/Arity, MaxCells])
    ;   Number is Count + 1,
        nb_setarg(count of grounding, Grounding, Number),
        trie_insert(Numbers, Atom, Number)
    ).

count_instance(Grounding, Place) :-
    arg(instances of grounding, Grounding, Bound-Budget),
    (   spent(Budget)
    ->  true
    ;   past_bound(Place, max_instances, Bound)
    ).

past_bound(Place, Option, Bound) :-
    fault(Place, resource_error(ground_size), "grounding this passed the bound ~w(~d)",
          [Option, Bound]).

% Row is the fact that stores Atom. Its name gets a prefix, since a user's predicate may have the
% name of a builtin.
row(Atom, Number, Row) :-
    Atom =.. [Name|Arguments],
    atom_concat('possible ', Name, Table),
    append(Arguments, [Number], Columns),
    Row =.. [Table|Columns].

declare_tables(Module, rule(_, Head, Conditions, _)) :-
    forall(( Atom = Head ; member(holds(Atom), Conditions) ),
           ( row(Atom, _, Row), functor(Row, Table, Arity), dynamic(Module:Table/Arity) )).

add_triggers(Module, rule(_, Head, Conditions, Place)) :-
    forall(select(holds(Atom), Conditions, Others),
           ( join_goal(Atom, Others, Place, Goal, _),
             assertz(Module:(trigger(Atom, Head, Place) :- Goal))
           )).

% Goal joins Conditions, given the variables of Known. Numbers are those of the atoms that it finds.
join_goal(Known, Conditions, Place, Goal, Numbers) :-
    joining_order(Known, Conditions, Steps),
    steps_goal(Steps, Place, Goal, Numbers).

steps_goal([], _, true, []).
steps_goal([Step|Steps], Place, (Goal, Goals), Numbers) :-
    (   Step = holds(Atom)
    ->  row(Atom, Number, Goal),
        Numbers = [Number|Later]
    ;   Step = test(Test),
        test_goal(Test, Place, Goal),
        Numbers = Later
    ),
    steps_goal(Steps, Place, Goals, Later).

% A test that cannot raise an error runs in line. Any other names its rule if it does.
test_goal(Test, Place, Goal) :-
    Guarded = '$common_rules_joins':placed(Test, Place),
    (   functor(Test, Name, 2),
        memberchk(Name, [=, \=, ==, \==, @<, @>, @=<, @>=])
    ->  Goal = Test
    ;   Test =.. [Name, Left, Right],
        ( Name == (is) -> Operands = [Right] ; Operands = [Left, Right] ),
        maplist(is_total, Operands)
    ->  term_variables(Operands, Variables),
        foldl(and_integer, Variables, true, AreIntegers),
        Goal = ( AreIntegers -> Test ; Guarded )
    ;   Goal = Guarded
    ).

and_integer(Variable, Goal, (integer(Variable), Goal)).

% The expression has a value for any integers.
is_total(Expression) :-
    (   ( var(Expression) ; integer(Expression) )
    ->  true
    ;   compound(Expression),
        compound_name_arguments(Expression, Name, Operands),
        length(Operands, Arity),
        memberchk(Name/Arity, [(+)/2, (-)/2, (*)/2, (-)/1, abs/1, min/2, max/2]),
        maplist(is_total, Operands)
    ).

:- public placed/2, saturate/2.

placed(Test, Place) :-
    catch(Test, error(Formal, _), fault(Place, Formal, "in the condition ~p", [Test])).

%!  rule_instance(+Grounding, +Rule, -Kind, -Head, -Conditions) is nondet.
%   An instance of Rule. Head is the number of its atom, or `none` in a constraint. Conditions are
%   the numbers of the atoms that must hold, and the negated numbers of possible ones that must not.
rule_instance(Grounding, rule(Written, Atom, Body, Place), Kind, Head, Conditions) :-
    Grounding = grounding(Module, Numbers, _, _, _, _),
    copy_term(Written-Atom-Body, Kind-Instance-Copies),
    join_goal([], Copies, Place, Goal, Positive),
    convlist(lacked, Copies, Lacked),
    (   Goal == true
    ->  true
    ;   retractall(Module:join(_, _, _)),
        assertz(Module:(join(Kind-Instance, Positive, Lacked) :- Goal)),
        Module:join(Kind-Instance, Positive, Lacked)
    ),
    count_instance(Grounding, Place),
    (   Kind == constraint
    ->  Head = none
    ;   trie_lookup(Numbers, Instance, Head)
    ),
    foldl(add_denial(Numbers), Lacked, Positive, Conditions).

lacked(lacks(Atom), Atom).

add_denial(Numbers, Atom, Conditions0, Conditions) :-
    (   trie_lookup(Numbers, Atom, Number)
    ->  Denial is -Number,
        Conditions = [Denial|Conditions0]
    ;   Conditions = Conditions0
    ).
