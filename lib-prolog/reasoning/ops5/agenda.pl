/** <module> Conflict resolution
Some criteria compare rules and others compare instantiations. Each production node keeps a pairing
heap of its instantiations, ordered by the latter. The tops of the heaps are the candidates, which
the criteria then narrow down in turn. A heap is `none` or `heap(Key, Instantiation, Subheaps)`.

A large batch of instantiations is often withdrawn after one of them has fired. So only its best
enters the heap at first, with `unsorted(Count, Instantiations, Best)` among its subheaps.
*/
:- module('$ops5_agenda', [strategy_plan/3, selected/4]).
:- use_module(library(reasoning/rules/faults)).
:- use_module(library(reasoning/rete/tokens)).
:- use_module(library(reasoning/rete/productions)).

% A plan is plan(Refraction, Criteria, Keyed), where Keyed are the criteria on instantiations.
strategy_plan(Strategy, Place, plan(Refraction, Criteria, Keyed)) :-
    phrase(criteria(Strategy, Place), All),
    (   memberchk(refraction, All)
    ->  Refraction = true
    ;   Refraction = false
    ),
    exclude(==(refraction), All, Given),
    append(Given, [order], Criteria),
    include(is_keyed, Criteria, Keyed).

criteria(Strategy, Place) -->
    (   { is_list(Strategy) }
    ->  foldl(part_criteria(Place), Strategy)
    ;   { Strategy == lex }
    ->  [refraction, recency, specificity]
    ;   { Strategy == mea }
    ->  [refraction, first_recency, recency, specificity]
    ;   { ground(Strategy), is_criterion(Strategy) }
    ->  [Strategy]
    ;   { rule_fault(domain_error(strategy, Strategy), Place,
                     "use lex, mea, or a list of refraction, order, priority, random(Seed), ~w",
                     ['least_recently_used, recency, first_recency, specificity and superset'])
        }
    ).

part_criteria(Place, Strategy) --> criteria(Strategy, Place).

is_criterion(Name) :- is_keyed(Name).
is_criterion(Name) :-
    memberchk(Name, [refraction, order, priority, least_recently_used, specificity, superset]).

is_keyed(recency).
is_keyed(first_recency).
is_keyed(random(_)).

% The candidate(Rule, Instantiation) to fire in this cycle. Fails if there is none.
selected(Productions, Plan, Cycle, Candidate) :-
    Plan = plan(_, Criteria, Keyed),
    (   memberchk(random(_), Keyed)
    ->  maplist(forget_production_note, Productions)
    ;   true
    ),
    candidates(Productions, Plan, Cycle, [], Candidates),
    narrowed(Criteria, Candidates, Cycle, [Candidate|_]).

candidates([], _, _, Candidates, Candidates).
candidates([Production|Productions], Plan, Cycle, Later, Candidates) :-
    (   production_is_empty(Production)
    ->  More = Later
    ;   production_rule(Production, Rule),
        current_heap(Production, Rule, Plan, Cycle, Heap),
        (   Heap = heap(_, Instantiation, _),
            \+ arg(1, Rule, [])
        ->  More = [candidate(Rule, Instantiation)|Later]
        ;   More = Later
        )
    ),
    candidates(Productions, Plan, Cycle, More, Candidates).

current_heap(Production, Rule, plan(Refraction, _, Keyed), Cycle, Heap) :-
    production_news(Production, Old, Instantiations, Unseen),
    arg(2, Rule, Number),
    Ranking = ranking(Keyed, Cycle-Number),
    (   Unseen =:= 0
    ->  Full = Old
    ;   Instantiations = [First|Others],
        (   memberchk(Keyed-Shortcut, [[recency]-lex, [first_recency, recency]-mea])
        ->  true
        ;   Shortcut = none
        ),
        best_of(Unseen, Others, Shortcut, Ranking, First, Best),
        instantiation_key(Best, Ranking, Key),
        merged(Old, heap(Key, Best, [unsorted(Unseen, Instantiations, Best)]), Full)
    ),
    eligible_heap(Full, Refraction, Ranking, Heap),
    set_production_note(Production, Heap).

% Count includes the best so far.
best_of(Count, Instantiations, Shortcut, Ranking, Best0, Best) :-
    (   Count =:= 1
    ->  Best = Best0
    ;   Instantiations = [Next|Rest],
        Fewer is Count - 1,
        (   is_better(Shortcut, Ranking, Next, Best0)
        ->  best_of(Fewer, Rest, Shortcut, Ranking, Next, Best)
        ;   best_of(Fewer, Rest, Shortcut, Ranking, Best0, Best)
        )
    ).

is_better(Shortcut, Ranking, One, Other) :-
    One = instantiation(Token, _),
    Other = instantiation(OtherToken, _),
    (   Shortcut \== none,
        tag_lead(Token, OtherToken, Shortcut, 0, 0, 0, Lead)
    ->  Lead > 0
    ;   instantiation_key(One, Ranking, Key),
        instantiation_key(Other, Ranking, OtherKey),
        compare(Order, Key, OtherKey),
        wins(Order, One, Other)
    ).

% Compares two matches of one rule by recency without sorting: tags in the same position cancel, and
% the greatest of the others decides. Fails if that is a draw or if, under MEA, the earliest
% difference points the other way.
tag_lead(Token, Other, Shortcut, Highest, OtherHighest, Earliest, Lead) :-
    (   Token = token(Parent, Last)
    ->  Other = token(OtherParent, OtherLast),
        (   Last = element(_, Tag, _, _, _),
            OtherLast = element(_, OtherTag, _, _, _),
            Tag =\= OtherTag
        ->  Higher is max(Highest, Tag),
            OtherHigher is max(OtherHighest, OtherTag),
            Difference is Tag - OtherTag,
            tag_lead(Parent, OtherParent, Shortcut, Higher, OtherHigher, Difference, Lead)
        ;   tag_lead(Parent, OtherParent, Shortcut, Highest, OtherHighest, Earliest, Lead)
        )
    ;   Highest =\= OtherHighest,
        Lead is Highest - OtherHighest,
        (   Shortcut == mea
        ->  sign(Lead) =:= sign(Earliest)
        ;   true
        )
    ).

instantiation_key(instantiation(Token, _), ranking(Keyed, Draw), Key) :-
    token_tags(Token, Tags),
    (   Keyed = [Only]
    ->  key(Only, Token, Tags, Draw, Key)
    ;   keys(Keyed, Token, Tags, Draw, Key)
    ).

keys([], _, _, _, []).
keys([Criterion|Criteria], Token, Tags, Draw, [Key|Keys]) :-
    key(Criterion, Token, Tags, Draw, Key),
    keys(Criteria, Token, Tags, Draw, Keys).

% The greatest key wins. A list is above its own prefix, as if that were padded with zeros.
key(recency, _, Tags, _, Key) :-
    sort(0, @>=, Tags, Key).
key(first_recency, _, Tags, _, Key) :-
    (   Tags = [First|_]
    ->  Key = First
    ;   Key = 0
    ).
key(random(Seed), Token, _, Draw, Key) :-
    token_ids(Token, Ids),
    variant_sha1(draw(Seed, Draw, Ids), Key).

% Views of one list share its tag, and the first of them wins.
token_ids(Token, Ids) :-
    token_elements(Token, Elements),
    maplist(element_rank, Elements, Ids).

element_rank(element(_, Tag, _, _, Id), Tag-Rank) :-
    (   Id = view(_, N)
    ->  Rank is -N
    ;   Rank = 0
    ).

merged(First, Second, Heap) :-
    (   First = heap(Key, Top, Subheaps)
    ->  Second = heap(OtherKey, OtherTop, OtherSubheaps),
        compare(Order, Key, OtherKey),
        (   wins(Order, Top, OtherTop)
        ->  Heap = heap(Key, Top, [Second|Subheaps])
        ;   Heap = heap(OtherKey, OtherTop, [First|OtherSubheaps])
        )
    ;   Heap = Second
    ).

% What the criteria leave open goes to the newer elements, in the order of the conditions.
wins(>, _, _).
wins(=, instantiation(Token, _), instantiation(Other, _)) :-
    token_ids(Token, Ids),
    token_ids(Other, OtherIds),
    Ids @> OtherIds.

eligible_heap(Heap, Refraction, Ranking, Eligible) :-
    (   Heap = heap(_, Instantiation, Below),
        \+ is_eligible(Instantiation, Refraction)
    ->  subheaps(Below, Ranking, [], Subheaps),
        paired(Subheaps, [], Pairs),
        merged_all(Pairs, none, Rest),
        eligible_heap(Rest, Refraction, Ranking, Eligible)
    ;   Eligible = Heap
    ).

subheaps([], _, Heaps, Heaps).
subheaps([Below|Others], Ranking, Later, Heaps) :-
    (   Below = unsorted(Count, Instantiations, Best)
    ->  leaves(Count, Instantiations, Best, Ranking, Later, More)
    ;   More = [Below|Later]
    ),
    subheaps(Others, Ranking, More, Heaps).

leaves(Count, Instantiations, Best, Ranking, Later, Heaps) :-
    (   Count =:= 0
    ->  Heaps = Later
    ;   Instantiations = [Next|Rest],
        Fewer is Count - 1,
        (   \+ same_term(Next, Best),
            is_eligible(Next, false)
        ->  instantiation_key(Next, Ranking, Key),
            leaves(Fewer, Rest, Best, Ranking, [heap(Key, Next, [])|Later], Heaps)
        ;   leaves(Fewer, Rest, Best, Ranking, Later, Heaps)
        )
    ).

is_eligible(instantiation(Token, State), Refraction) :-
    (   Refraction == true
    ->  State == new
    ;   true
    ),
    is_valid(Token).

paired(Heaps, Done, Pairs) :-
    (   Heaps = [First, Second|Rest]
    ->  merged(First, Second, Pair),
        paired(Rest, [Pair|Done], Pairs)
    ;   append(Heaps, Done, Pairs)
    ).

merged_all([], Heap, Heap).
merged_all([Next|Heaps], Heap0, Heap) :-
    merged(Heap0, Next, Heap1),
    merged_all(Heaps, Heap1, Heap).

narrowed([], Candidates, _, Candidates).
narrowed([Criterion|Criteria], Candidates, Cycle, Chosen) :-
    (   Candidates = [_, _|_]
    ->  best(Criterion, Candidates, Cycle, Best),
        narrowed(Criteria, Best, Cycle, Chosen)
    ;   Chosen = Candidates
    ).

best(Criterion, Candidates, Cycle, Best) :-
    (   Criterion == superset
    ->  exclude(is_outdone(Candidates), Candidates, Best)
    ;   map_list_to_pairs(score(Criterion, Cycle), Candidates, Scored),
        sort(1, @>=, Scored, Sorted),
        group_pairs_by_key(Sorted, [_-Best|_])
    ).

score(Criterion, Cycle, candidate(Rule, instantiation(Token, _)), Score) :-
    (   rule_score(Criterion, Rule, Own)
    ->  Score = Own
    ;   token_tags(Token, Tags),
        arg(2, Rule, Number),
        key(Criterion, Token, Tags, Cycle-Number, Score)
    ).

rule_score(order, rule(_, Number, _, _, _, _, _, _), Score) :- Score is -Number.
rule_score(priority, rule(_, _, Priority, _, _, _, _, _), Score) :- canonical_value(Priority, Score).
rule_score(specificity, rule(_, _, _, Tests, _, _, _, _), Tests).
rule_score(least_recently_used, rule(_, _, _, _, _, _, _, Last), Score) :- Score is -Last.

is_outdone(Candidates, candidate(Rule, _)) :-
    arg(5, Rule, Steps),
    member(candidate(Other, _), Candidates),
    arg(5, Other, OtherSteps),
    are_implied(Steps, OtherSteps, 1, []),
    \+ are_implied(OtherSteps, Steps, 1, []).

% Each step has a counterpart of its own among Others with all of its tests. A negated step says
% less with more tests, so it needs exactly the same. Map pairs the levels of counterparts.
are_implied([], _, _, _).
are_implied([Step|Steps], Others, Level, Map) :-
    nth1(OtherLevel, Others, Other),
    \+ memberchk(_-OtherLevel, Map),
    step_tests(Step, Level, Kind, Own),
    step_tests(Other, OtherLevel, Kind, OtherTests),
    mapsubterms(counterpart(Map), Own, Tests),
    subset(Tests, OtherTests),
    (   Kind == absent
    ->  subset(OtherTests, Tests)
    ;   true
    ),
    Next is Level + 1,
    are_implied(Steps, Others, Next, [Level-OtherLevel|Map]).

step_tests(step(Kind, Alpha, check(TokenKey, ElementKey, Others)), Level, Kind, Tests) :-
    pairs_keys_values(Equalities, TokenKey, ElementKey),
    append([Alpha, Equalities, Others], Relative),
    mapsubterms(absolute(Level), Relative, Tests).

absolute(Level, up(Links, Field), at(Earlier, Field)) :-
    Earlier is Level - Links - 1.

counterpart(Map, at(Level, Field), at(OtherLevel, Field)) :-
    memberchk(Level-OtherLevel, Map).
