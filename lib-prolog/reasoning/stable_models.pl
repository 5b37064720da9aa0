/** <module> Stable models
Answer set programming: state what may be chosen and what is forbidden, and get each solution. A
program is a list of statements, or the name of a file of them:

- `Head :- Body`, or a fact. An argument `Low..High` of a head stands for each integer in the range.
- `{Head} :- Body` is a choice: Head may be true if Body is.
- `false :- Body`, or `:- Body`, is a constraint: Body must not be true.

A body has atoms, negations `\+ Atom`, comparisons, `=`, `is` and `between/3`. Each variable must
occur in an atom that is not negated, or be computed from such variables. No model has both Atom
and `-Atom`.

@autoload false
*/
:- module(stable_models, [stable_model/2, stable_model/3, op(450, xfx, ..)]).
:- use_module(library(reasoning/common/bounds)).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/logic/grounding), [is_atom_of/2]).
:- use_module(library(reasoning/common/logic/solver)).
:- use_module(library(reasoning/common/rules/joins)).
:- use_module(library(reasoning/common/rules/parsing)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/stable_models/costs)).

%!  stable_model(+Program, -Atoms) is nondet.
%!  stable_model(+Program, -Atoms, +Options) is nondet.
%   Atoms is the ordered set of the true atoms of a stable model. Each model comes once, in no
%   particular order. The options are:
%
%   - `show(Predicates)`: list only these atoms, given by name, by `Name/Arity` or by patterns
%   - `minimise(Atom)`: give only the models with the fewest true instances of Atom, which may also
%     be a name or `Name/Arity`
%   - `weight(Weight)`: count each of those instances as Weight, an expression over the variables of
%     Atom whose value is a natural number
%   - `cost(Total)`: Total is that least count
%   - `max_atoms(N)`, `max_instances(N)` and `max_conflicts(N)`: bounds on the work
%
%       ?- findall(M, stable_model([(a :- \+ b), (b :- \+ a), (false :- b)], M), Models).
%       Models = [[a]].
stable_model(Source, Atoms) :-
    stable_model(Source, Atoms, []).

stable_model(Source, Atoms, Options) :-
    check_options(Options,
                  [ show(list(callable)), minimise(any), weight(any), cost(any),
                    max_atoms(nonneg), max_instances(nonneg), max_conflicts(nonneg)
                  ]),
    source_rules(Source, Stated),
    warn_of_undefined(Stated),
    opposites_excluded(Stated, Rules),
    bound_option(max_conflicts, Options, 10000000, MaxConflicts),
    new_search_solver(MaxConflicts, Solver),
    with_grounding(Rules, Options, Grounding, encode(Grounding, Rules, Solver, Support, Pairs)),
    shown_atoms(Options, Rules, Pairs, Shown),
    restrict_to_cheapest(Options, Rules, Pairs, Solver, stable(Solver, Support)),
    each_model(Solver, Support),
    findall(Atom, ( member(Atom-Variable, Shown), is_true(Solver, Variable) ), Atoms).

opposites_excluded(Stated, Rules) :-
    findall(Name/Arity-Place,
            ( member(rule(_, -Atom, _, Place), Stated),
              callable(Atom),
              functor(Atom, Name, Arity) ),
            Denials),
    sort(1, @<, Denials, Firsts),
    findall(Rule,
            ( member(Name/Arity-Place, Firsts),
              functor(Atom, Name, Arity),
              statement_rule((false :- -Atom, Atom), Place, Rule)
            ),
            Constraints),
    append(Stated, Constraints, Rules).

% Pairs are Atom-Variable. Rules that force atoms come first, so that they simplify the others.
encode(Grounding, Rules, Solver, Support, Pairs) :-
    possible_atoms(Grounding, Atoms),
    maplist(numbered(Solver), Atoms, Pairs),
    new_support(Solver, Support),
    map_list_to_pairs(rank, Rules, Ranked),
    keysort(Ranked, Ordered),
    forall(( member(_-Rule, Ordered), rule_instance(Grounding, Rule, Kind, Head, Conditions) ),
           add_instance(Kind, Head, Conditions, Solver, Support)),
    '$support_complete'(Support).

numbered(Solver, Atom, Atom-Variable) :-
    new_variable(Solver, Variable).

rank(rule(Kind, _, Conditions, Place), Rank) :-
    (   Kind = chance(_)
    ->  fault(Place, domain_error(stable_rule, Kind),
              "a probability has no meaning here; see library(probability)", [])
    ;   Kind \== strict
    ->  Rank = 3
    ;   memberchk(holds(_), Conditions)
    ->  Rank = 2
    ;   Rank = 1
    ).

add_instance(strict, Head, Conditions, _, Support) :-
    '$support_add'(Support, Head, Conditions, false).
add_instance(choice, Head, Conditions, _, Support) :-
    '$support_add'(Support, Head, Conditions, true).
add_instance(constraint, _, Conditions, Solver, _) :-
    forbid(Solver, Conditions).

shown_atoms(Options, Rules, Pairs, Shown) :-
    option(show(Predicates), Options, [_]),
    forall(member(Predicate, Predicates), warn_unless_defined(show, Predicate, Rules)),
    include(is_shown(Predicates), Pairs, Unsorted),
    keysort(Unsorted, Shown).

is_shown(Predicates, Atom-_) :-
    is_atom_of(Predicates, Atom).

warn_unless_defined(Option, Predicate, Rules) :-
    (   (   var(Predicate)
        ;   member(rule(_, Head, _, _), Rules),
            ( is_atom_of([Predicate], Head) ; \+ Head \= Predicate )
        )
    ->  true
    ;   warning(argument(option), "nothing defines ~p, which ~w/1 names", [Predicate, Option])
    ).

restrict_to_cheapest(Options, Rules, Pairs, Solver, FindModel) :-
    (   findall(Atom, member(minimise(Atom), Options), [_, Second|_])
    ->  explained_error(permission_error(repeat, option, minimise(Second)),
                        "define one predicate for all that counts", [])
    ;   option(minimise(Pattern), Options)
    ->  warn_unless_defined(minimise, Pattern, Rules),
        option(weight(Expression), Options, 1),
        findall(Weight-Variable,
                ( member(Atom-Variable, Pairs),
                  ( Atom = Pattern -> true ; is_atom_of([Pattern], Atom) ),
                  Weight is Expression,
                  must_be(nonneg, Weight)
                ),
                Costs),
        require_least_cost(Solver, Costs, FindModel, Least),
        option(cost(Least), Options, _)
    ;   ( option(weight(_), Options) ; option(cost(_), Options) )
    ->  explained_error(existence_error(option, minimise/1), "weight/1 and cost/1 need it", [])
    ;   true
    ).

% The solver's model is stable.
stable(Solver, Support) :-
    satisfiable(Solver),
    (   '$support_refute'(Support)
    ->  stable(Solver, Support)
    ;   true
    ).

each_model(Solver, Support) :-
    stable(Solver, Support),
    (   true
    ;   exclude_model(Solver),
        each_model(Solver, Support)
    ).
