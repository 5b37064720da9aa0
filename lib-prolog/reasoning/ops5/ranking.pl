/** <module> Comparing the instantiations of one rule
The order is given by `ranking(Criteria, Draw)`, where Draw varies the random criterion.
*/
:- module('$ops5_ranking',
          [ recency_kind/2, is_better/4, instantiation_key/3, tags_key/4, key/5, wins/3,
            ranking_fields/1
          ]).
:- use_module(library(reasoning/common/rete/tokens)).

ranking_fields(ranking(criteria, draw)).

recency_kind(Criteria, Kind) :-
    (   Criteria == [recency]
    ->  Kind = lex
    ;   Criteria == [first_recency, recency]
    ->  Kind = mea
    ;   Kind = none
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
    (   Token = token(Parent, Last),
        \+ same_term(Token, Other)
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

instantiation_key(instantiation(Token, _), Ranking, Key) :-
    token_tags(Token, Tags),
    tags_key(Ranking, Token, Tags, Key).

tags_key(ranking(Keyed, Draw), Token, Tags, Key) :-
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

% What the criteria leave open goes to the newer elements, in the order of the conditions.
wins(>, _, _).
wins(=, instantiation(Token, _), instantiation(Other, _)) :-
    token_ids(Token, Ids),
    token_ids(Other, OtherIds),
    Ids @> OtherIds.
