/** <module> Catalogues of concepts
Finds the entries above or below a concept without going through the others. An entry below it must
have its rarest feature. An entry above it has only features that it has too, and is filed under one
of them, the one that was rarest when the entry came.
*/
:- module('$description_logic_catalogue',
          [ empty_catalogue/1, catalogue_put/4, catalogued/3, catalogue_names/2,
            candidates_above/3, entries_below/3
          ]).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/description_logic/concepts)).

% catalogue(Concepts, Holders, Filed): Concepts by name, Count-Names of all that have a feature,
% and the Size-Name filed under a feature, where Size is the number of its features.

%!  empty_catalogue(-Catalogue) is det.
empty_catalogue(catalogue(None, None, None)) :-
    empty_assoc(None).

%!  catalogued(+Catalogue, +Name, -Concept) is semidet.
catalogued(catalogue(Concepts, _, _), Name, Concept) :-
    get_assoc(Name, Concepts, Concept).

%!  catalogue_names(+Catalogue, -Names) is det.
catalogue_names(catalogue(Concepts, _, _), Names) :-
    assoc_to_keys(Concepts, Names).

%!  catalogue_put(+Name, +Concept, +Catalogue0, -Catalogue) is det.
%   If Name is there already, Concept is more specific than it was.
catalogue_put(Name, Concept, catalogue(Concepts0, Holders0, Filed0),
              catalogue(Concepts, Holders, Filed)) :-
    concept_features(Concept, Features),
    (   get_assoc(Name, Concepts0, Old)
    ->  concept_features(Old, Had),
        ord_subtract(Features, Had, New),
        Filed = Filed0
    ;   New = Features,
        ( rarest(Features, Holders0, Key, _) -> true ; Key = thing ),
        assoc_values(Key, Filed0, Others),
        length(Features, Size),
        put_assoc(Key, Filed0, [Size-Name|Others], Filed)
    ),
    put_assoc(Name, Concepts0, Concept, Concepts),
    foldl(add_holder(Name), New, Holders0, Holders).

holders(Holders, Feature, Count, Names) :-
    ( get_assoc(Feature, Holders, Count-Names) -> true ; Count-Names = 0-[] ).

add_holder(Name, Feature, Holders0, Holders) :-
    holders(Holders0, Feature, Count, Names),
    More is Count + 1,
    put_assoc(Feature, Holders0, More-[Name|Names], Holders).

rarest(Features, Holders, Rarest, Names) :-
    findall(Count-Feature, ( member(Feature, Features), holders(Holders, Feature, Count, _) ),
            Pairs),
    keysort(Pairs, [_-Rarest|_]),
    holders(Holders, Rarest, _, Names).

%!  candidates_above(+Catalogue, +Concept, -Names) is det.
%   Names include all entries that subsume Concept. Those with the most features come first.
candidates_above(catalogue(_, _, Filed), Concept, Names) :-
    concept_features(Concept, Features),
    findall(Entry,
            ( member(Feature, [thing|Features]),
              get_assoc(Feature, Filed, Entries),
              member(Entry, Entries)
            ),
            Found),
    sort(1, @>=, Found, Sorted),
    pairs_values(Sorted, Names).

%!  entries_below(+Catalogue, +Concept, -Names) is det.
%   Names is the ordered set of entries that Concept subsumes.
entries_below(catalogue(Concepts, Holders, _), Concept, Names) :-
    concept_features(Concept, Features),
    ( rarest(Features, Holders, _, Candidates) -> true ; assoc_to_keys(Concepts, Candidates) ),
    findall(Name,
            ( member(Name, Candidates),
              get_assoc(Name, Concepts, Specific),
              is_subsumed(Specific, Concept)
            ),
            Found),
    sort(Found, Names).
