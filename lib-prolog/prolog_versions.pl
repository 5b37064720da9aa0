/** <module> Demands on the Prolog system
A program says which release of SWI-Prolog, and which of its features, it cannot do without.
*/
:- module(prolog_versions, [require_prolog_version/2]).

%!  require_prolog_version(+Version, +Features) is det.
%   Raises an error if the flag `version` is below Version, which is text such as `'8.5.1'`, or if
%   one of Features is missing. A feature is `library(Name)`, `rational`, or a flag such as
%   `threads`, which must be true, or `Flag(Value)`. `warning(Feature)` only warns.
require_prolog_version(Version, Features) :-
    must_be(list, Features),
    split_string(Version, "-", "", [Release|_]),
    split_string(Release, ".", "", Texts),
    (   maplist(number_string, Wanted, Texts) -> true ; domain_error(version, Version) ),
    current_prolog_flag(version, Number),
    Major is Number // 10000,
    Minor is Number // 100 mod 100,
    Patch is Number mod 100,
    (   Wanted @=< [Major, Minor, Patch]
    ->  maplist(require_feature, Features)
    ;   atomic_list_concat([Major, Minor, Patch], '.', Have),
        throw(error(prolog_version(Version, Have), _))
    ).

require_feature(Feature) :-
    must_be(callable, Feature),
    (   Feature = warning(Wish)
    ->  (   has_feature(Wish)
        ->  true
        ;   print_message(warning, format("This Prolog lacks the feature ~q", [Wish]))
        )
    ;   has_feature(Feature)
    ->  true
    ;   throw(error(prolog_feature(Feature), _))
    ).

has_feature(library(Name)) :-
    !,
    exists_source(library(Name)).
has_feature(rational) :-
    !,
    catch(_ is rdiv(1, 2), error(_, _), fail).
has_feature(Feature) :-
    (   Feature =.. [Flag, Value] -> true ; Flag-Value = Feature-true ),
    current_prolog_flag(Flag, Value).
