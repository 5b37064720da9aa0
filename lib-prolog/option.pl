/** <module> Option lists
Reading and combining lists of Name(Value) terms. Name = Value is accepted as well, and is looked
for if there is no Name(Value). A dict may stand for a list of options.
*/
:- module(swi_option,
          [ option/2, option/3, select_option/3, select_option/4, merge_options/3, meta_options/3,
            dict_options/2
          ]).
:- meta_predicate meta_options(1, :, -).

%!  option(?Option, +Options) is semidet.
%   Option unifies with the first of Options that has its name.
option(Option, Options) :- select_option(Option, Options, _).

%!  option(?Option, +Options, +Default) is semidet.
%   As option/2, but the value is Default if Options has no such name.
option(Option, Options, Default) :- select_option(Option, Options, _, Default).

%!  select_option(?Option, +Options, -Rest) is semidet.
%   As option/2, and Rest has the other options.
select_option(Option, Options, Rest) :-
    named(Option, Options, Found, Others),
    Option = Found,
    Rest = Others.

%!  select_option(?Option, +Options, -Rest, +Default) is semidet.
%   As option/3, and Rest has the other options.
select_option(Option, Options, Rest, Default) :-
    (   named(Option, Options, Found, Others)
    ->  Option = Found,
        Rest = Others
    ;   arg(1, Option, Default),
        Rest = Options
    ).

named(Option, Options, Found, Others) :-
    is_dict(Options),
    !,
    functor(Option, Name, 1),
    del_dict(Name, Options, Value, Others),
    Found =.. [Name, Value].
named(Option, Options, Found, Others) :-
    ( is_list(Options) -> true ; must_be(list_or_partial_list, Options), must_be(nonvar, Options) ),
    functor(Option, Name, Arity),
    functor(Found, Name, Arity),
    (   selectchk(Found, Options, Others) -> true
    ;   Arity =:= 1,
        arg(1, Found, Value),
        selectchk(Name = Value, Options, Others)
    ).

%!  merge_options(+New, +Old, -Merged) is det.
%   Merged has New and those of Old with other names, all as Name(Value). It is sorted unless one
%   of the lists is empty.
merge_options(New, Old, Merged) :-
    canonical_list(New, Winners),
    canonical_list(Old, Defaults),
    exclude(overridden(Winners), Defaults, Kept),
    append(Winners, Kept, All),
    ( ( New == [] ; Old == [] ) -> Merged = All ; sort(All, Merged) ).

canonical_list(Options, List) :-
    (   is_dict(Options) -> dict_options(Options, List)
    ;   maplist(canonical, Options, List)
    ).

canonical(Option, Canonical) :-
    (   var(Option) -> instantiation_error(Option)
    ;   Option = (Name = Value) -> Canonical =.. [Name, Value]
    ;   Canonical = Option
    ).

overridden(Winners, Option) :- named(Option, Winners, _, _).

%!  meta_options(:IsMeta, :Options0, -Options) is det.
%   Options is Options0 with the caller's module on each value whose name passes IsMeta.
meta_options(IsMeta, Module:Options0, Options) :-
    (   is_dict(Options0)
    ->  dict_options(Options0, List0),
        maplist(qualified(IsMeta, Module), List0, List),
        dict_options(Options, List)
    ;   maplist(qualified(IsMeta, Module), Options0, Options)
    ).

qualified(IsMeta, Module, Option0, Option) :-
    (   Option0 = (Name = Value), call(IsMeta, Name) -> Option = (Name = Module:Value)
    ;   Option0 =.. [Name, Value], call(IsMeta, Name) -> Option =.. [Name, Module:Value]
    ;   Option = Option0
    ).

%!  dict_options(?Dict, ?Options) is det.
%   Dict has the same options as the list. Of two options with one name, the first counts.
%
%       ?- dict_options(_{depth: 3}, Options).
%       Options = [depth(3)].
dict_options(Dict, Options) :-
    (   nonvar(Dict)
    ->  dict_pairs(Dict, _, Pairs),
        maplist(option_pair, Options, Pairs)
    ;   must_be(list, Options),
        maplist(canonical, Options, Canonical),
        maplist(option_pair, Canonical, Pairs),
        sort(1, @<, Pairs, Firsts),
        dict_pairs(Dict, _, Firsts)
    ).

option_pair(Option, Name-Value) :- Option =.. [Name, Value].
