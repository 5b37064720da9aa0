/** <module> Dempster-Shafer theory
Belief in sets of exclusive hypotheses. An assignment keeps its frame and its focal sets alone, so
its size does not depend on the number of subsets. A set is a list of hypotheses, in any order.

@autoload false
*/
:- module(dempster_shafer,
          [ mass_assignment/3, focal_sets/2, assignment_kind/2, belief/3, plausibility/3,
            belief_interval/3, combined_assignment/3, combined_assignment/4, rule_assignment/5
          ]).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/ranges)).

%!  mass_assignment(+Frame, +Masses, -Assignment) is det.
%   Masses lists `Set-Mass`, and `not(Set)-Mass` for evidence against Set. What they leave of 1 goes
%   to the whole Frame.
mass_assignment(Hypotheses, Masses, masses(Frame, Focal)) :-
    must_be(list, Hypotheses),
    must_be(ground, Hypotheses),
    sort(Hypotheses, Frame),
    must_be(list, Masses),
    maplist(given_mass(Frame), Masses, Given),
    pairs_values(Given, Numbers),
    sum_list(Numbers, Sum),
    (   Sum > 1 + 1.0e-9
    ->  domain_error(masses_that_sum_to_1_at_most, Masses)
    ;   Sum > 1 - 1.0e-9
    ->  Pairs = Given
    ;   Rest is 1 - Sum,
        Pairs = [Frame-Rest|Given]
    ),
    merged(Pairs, 1, Focal),
    (   memberchk([]-_, Focal)
    ->  domain_error(no_mass_on_the_empty_set, Masses)
    ;   true
    ).

given_mass(Frame, Pair, Set-Mass) :-
    must_be(pair, Pair),
    Pair = Given-Mass,
    must_be_within(0, 1, Mass),
    frame_subset(Frame, Given, Set).

frame_subset(Frame, Given, Set) :-
    must_be(ground, Given),
    (   Given = not(Excluded)
    ->  frame_subset(Frame, Excluded, Complement),
        ord_subtract(Frame, Complement, Set)
    ;   must_be(list, Given),
        sort(Given, Set),
        (   ord_subtract(Set, Frame, [Stranger|_])
        ->  domain_error(oneof(Frame), Stranger)
        ;   true
        )
    ).

merged(Pairs, Total, Focal) :-
    grouped_pairs(Pairs, Groups),
    findall(Set-Mass,
            ( member(Set-Parts, Groups), sum_list(Parts, Sum), Sum > 0,
              Mass is float(Sum) / Total ),
            Focal).

parts(Assignment, Frame, Focal) :-
    check_handle(mass_assignment, masses(Frame, Focal), Assignment).

%!  focal_sets(+Assignment, -Masses) is det.
%   Masses lists `Set-Mass` for the sets with positive mass, in standard order.
focal_sets(Assignment, Masses) :-
    parts(Assignment, _, Focal),
    Masses = Focal.

%!  assignment_kind(+Assignment, -Kind) is det.
%   Kind is `vacuous`, `simple_support`, `bayesian` or `general`.
assignment_kind(Assignment, Kind) :-
    parts(Assignment, Frame, Focal),
    pairs_keys(Focal, Sets),
    (   Sets == [Frame]
    ->  Kind = vacuous
    ;   selectchk(Frame, Sets, [_])
    ->  Kind = simple_support
    ;   forall(member(Set, Sets), Set = [_])
    ->  Kind = bayesian
    ;   Kind = general
    ).

%!  belief(+Assignment, +Set, -Belief) is det.
%!  plausibility(+Assignment, +Set, -Plausibility) is det.
%!  belief_interval(+Assignment, +Set, -Interval) is det.
%   Belief is the mass within Set, Plausibility the mass that meets it, and Interval the list of
%   both.
belief(Assignment, Set, Belief) :-
    total_mass(ord_subset, Assignment, Set, Belief).

plausibility(Assignment, Set, Plausibility) :-
    total_mass(ord_intersect, Assignment, Set, Plausibility).

belief_interval(Assignment, Set, [Belief, Plausibility]) :-
    belief(Assignment, Set, Belief),
    plausibility(Assignment, Set, Plausibility).

total_mass(Relation, Assignment, Given, Total) :-
    parts(Assignment, Frame, Focal),
    frame_subset(Frame, Given, Set),
    aggregate_all(sum(Mass), ( member(Own-Mass, Focal), call(Relation, Own, Set) ), Sum),
    Total is min(1.0, float(Sum)).

%!  combined_assignment(+First, +Second, -Combined) is det.
%!  combined_assignment(+First, +Second, -Combined, -Conflict) is det.
%   Dempster's rule. Total conflict raises `evaluation_error(contradiction)`.
combined_assignment(First, Second, Combined) :-
    combined_assignment(First, Second, Combined, _).

combined_assignment(First, Second, masses(Frame, Focal), Conflict) :-
    parts(First, Frame, Left),
    parts(Second, Other, Right),
    (   Other == Frame
    ->  true
    ;   domain_error(frame(Frame), Other)
    ),
    findall(Set-Mass,
            ( member(X-P, Left), member(Y-Q, Right), ord_intersection(X, Y, Set), Mass is P * Q ),
            Products),
    partition(is_conflict, Products, Conflicting, Agreeing),
    maplist(mass_of, [Conflicting, Agreeing], [Conflict, Agreement]),
    (   Agreement > 0
    ->  merged(Agreeing, Agreement, Focal)
    ;   contradiction(combined_assignment/4, 'the two assignments are in total conflict')
    ).

is_conflict([]-_).

mass_of(Pairs, Total) :-
    pairs_values(Pairs, Masses),
    sum_list([0.0|Masses], Total).

%!  rule_assignment(+Frame, +Set, +Strength, +Belief, -Assignment) is det.
%   What a rule of this Strength gives its conclusion Set, when its evidence has this Belief.
rule_assignment(Frame, Set, Strength, Belief, Assignment) :-
    maplist(must_be_within(0, 1), [Strength, Belief]),
    Mass is Strength * Belief,
    mass_assignment(Frame, [Set-Mass], Assignment).
