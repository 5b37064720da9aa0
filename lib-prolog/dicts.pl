/** <module> Lists of dicts
Tables whose rows are dicts: giving the rows the same keys, joining them, and turning them into
compounds. Where a key is missing from a row, `call(OnEmpty, Key, Dict, Value)` gives its value.
*/
:- module(dicts,
          [ dict_keys/2, dict_size/2, dict_same_keys/2, mapdict/2, mapdict/3, mapdict/4,
            dicts_same_tag/2, dicts_same_keys/2, dicts_to_same_keys/3, dict_fill/4, dict_no_fill/3,
            dicts_join/3, dicts_join/4, dicts_slice/3, dicts_to_compounds/4
          ]).
:- meta_predicate
    mapdict(2, +), mapdict(3, +, -), mapdict(4, +, +, -),
    dicts_to_same_keys(+, 3, -), dicts_to_compounds(?, ?, 3, ?).

%!  dict_keys(+Dict, -Keys) is det.
%   Keys are those of Dict, in the standard order.
%
%       ?- dict_keys(point{y: 2, x: 1}, Keys).
%       Keys = [x, y].
dict_keys(Dict, Keys) :-
    must_be(nonvar, Dict),
    dict_pairs(Dict, _, Pairs),
    pairs_keys(Pairs, Keys).

%!  dict_size(+Dict, -Count) is det.
%   Dict has Count keys.
dict_size(Dict, Count) :-
    must_be(dict, Dict),
    compound_name_arity(Dict, _, Arity),
    Count is Arity // 2.

%!  dict_same_keys(?Dict1, ?Dict2) is semidet.
%   The dicts have the same keys. One of them may be unbound.
dict_same_keys(Dict1, Dict2) :-
    (   nonvar(Dict1)
    ->  with_keys_of(Dict1, Dict2)
    ;   with_keys_of(Dict2, Dict1)
    ).

with_keys_of(Model, Dict) :-
    must_be(dict, Model),
    dict_keys(Model, Keys),
    pairs_keys(Pairs, Keys),
    dict_pairs(Blank, _, Pairs),
    Dict = Blank.

%!  mapdict(:Goal, +Dict) is nondet.
%!  mapdict(:Goal, +Dict, -Result) is nondet.
%!  mapdict(:Goal, +Dict1, ?Dict2, -Result) is nondet.
%   Calls Goal on each key and its value in each of the dicts, which all have the same keys. Result
%   has the tag of the first.
%
%       ?- mapdict([_, X, Y]>>(Y is 2 * X), point{x: 1, y: 2}, Twice).
%       Twice = point{x:2, y:4}.
mapdict(Goal, Dict) :-
    columns(Dict, _, Keys, Values),
    maplist(Goal, Keys, Values).

mapdict(Goal, Dict, Result) :-
    columns(Dict, Tag, Keys, Values),
    with_keys_of(Dict, Result),
    columns(Result, Tag, Keys, Results),
    maplist(Goal, Keys, Values, Results).

mapdict(Goal, Dict1, Dict2, Result) :-
    columns(Dict1, Tag, Keys, Values1),
    with_keys_of(Dict1, Dict2),
    columns(Dict2, _, Keys, Values2),
    with_keys_of(Dict1, Result),
    columns(Result, Tag, Keys, Results),
    maplist(Goal, Keys, Values1, Values2, Results).

columns(Dict, Tag, Keys, Values) :-
    must_be(dict, Dict),
    dict_pairs(Dict, Tag, Pairs),
    pairs_keys_values(Pairs, Keys, Values).

%!  dicts_same_tag(+Dicts, ?Tag) is semidet.
%   The tag of each of Dicts unifies with Tag.
dicts_same_tag(Dicts, Tag) :-
    maplist(has_tag(Tag), Dicts).

has_tag(Tag, Dict) :- is_dict(Dict, Tag).

%!  dicts_same_keys(+Dicts, ?Keys) is semidet.
%   Each of Dicts has exactly these Keys.
dicts_same_keys(Dicts, Keys) :-
    maplist(has_keys(Keys), Dicts).

has_keys(Keys, Dict) :- dict_keys(Dict, Keys).

%!  dicts_to_same_keys(+Dicts, :OnEmpty, -Filled) is semidet.
%   Each of Filled is one of Dicts, with every key that any of them has.
%
%       ?- dicts_to_same_keys([t{a: 1}, t{b: 2}], dict_fill(null), Filled).
%       Filled = [t{a:1, b:null}, t{a:null, b:2}].
dicts_to_same_keys(Dicts, OnEmpty, Filled) :-
    maplist(as_dict, Dicts, Rows),
    all_keys(Rows, Keys),
    maplist(filled(Keys, OnEmpty), Rows, Filled).

as_dict(Data, Dict) :-
    put_dict([], Data, Dict).

all_keys(Dicts, Keys) :-
    maplist(dict_keys, Dicts, Lists),
    append(Lists, All),
    sort(All, Keys).

filled(Keys, OnEmpty, Dict, Filled) :-
    maplist(cell(Dict, OnEmpty), Keys, Values),
    is_dict(Dict, Tag),
    row(Tag, Keys, Values, Filled).

cell(Dict, OnEmpty, Key, Value) :-
    (   get_dict(Key, Dict, Found)
    ->  Value = Found
    ;   call(OnEmpty, Key, Dict, Value)
    ).

row(Tag, Keys, Values, Dict) :-
    pairs_keys_values(Pairs, Keys, Values),
    dict_create(Dict, Tag, Pairs).

%!  dict_fill(+Filler, +Key, +Dict, -Value) is det.
%   For OnEmpty: Value is a copy of Filler.
dict_fill(Filler, _, _, Value) :-
    copy_term(Filler, Value).

%!  dict_no_fill(+Key, +Dict, -Value) is det.
%   For OnEmpty: Value is `Dict.Key`, so a missing key raises an existence error.
dict_no_fill(Key, Dict, Value) :-
    Value = Dict.Key.

%!  dicts_join(+Key, +Dicts, -Joined) is semidet.
%!  dicts_join(+Key, +Dicts1, +Dicts2, -Joined) is semidet.
%   Joined has one dict for each value of Key, in the order of these values. It has the entries of
%   all the dicts with that value. The join fails if their tags, or the values of a key, differ.
%
%       ?- dicts_join(id, [t{id: 1, a: x}, t{id: 2, a: y}], [t{id: 1, b: z}], Joined).
%       Joined = [t{a:x, b:z, id:1}, t{a:y, id:2}].
dicts_join(Key, Dicts, Joined) :-
    must_be(list, Dicts),
    map_list_to_pairs(required(Key), Dicts, Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    maplist(joined, Groups, Joined).

dicts_join(Key, Dicts1, Dicts2, Joined) :-
    must_be(list, Dicts1),
    append(Dicts1, Dicts2, Dicts),
    dicts_join(Key, Dicts, Joined).

required(Key, Dict, Value) :- cell(Dict, dict_no_fill, Key, Value).

joined(_-[First|Others], Joined) :-
    foldl(merged, Others, First, Joined).

merged(Next, Dict, Merged) :-
    Next >:< Dict,
    put_dict(Next, Dict, Merged).

%!  dicts_slice(+Keys, +Dicts, -Slices) is det.
%   Each of Slices is one of Dicts, with only those of Keys that it has.
dicts_slice(Keys, Dicts, Slices) :-
    sort(Keys, Wanted),
    maplist(as_dict, Dicts, Rows),
    maplist(slice(Wanted), Rows, Slices).

slice(Keys, Dict, Slice) :-
    convlist(entry(Dict), Keys, Pairs),
    is_dict(Dict, Tag),
    dict_create(Slice, Tag, Pairs).

entry(Dict, Key, Key-Value) :- get_dict(Key, Dict, Value).

%!  dicts_to_compounds(?Dicts, ?Keys, :OnEmpty, ?Compounds) is semidet.
%   Each of Compounds has the values that a dict has for Keys, which are by default all the keys of
%   Dicts. Its name is the dict's tag, or `row` if that is unbound.
%
%       ?- dicts_to_compounds([_{a: 1, b: 2}], [b, a], dict_no_fill, Rows).
%       Rows = [row(2, 1)].
dicts_to_compounds(Dicts, Keys, OnEmpty, Compounds) :-
    (   var(Keys)
    ->  must_be(list, Dicts),
        all_keys(Dicts, Keys)
    ;   true
    ),
    (   is_list(Dicts)
    ->  maplist(dict_compound(Keys, OnEmpty), Dicts, Compounds)
    ;   must_be(list, Compounds),
        maplist(compound_dict(Keys), Compounds, Dicts)
    ).

dict_compound(Keys, OnEmpty, Dict, Compound) :-
    (   var(Dict)
    ->  compound_dict(Keys, Compound, Dict)
    ;   maplist(cell(Dict, OnEmpty), Keys, Values),
        is_dict(Dict, Tag),
        (   var(Tag)
        ->  Name = row
        ;   Name = Tag
        ),
        compound_name_arguments(Compound, Name, Values)
    ).

compound_dict(Keys, Compound, Dict) :-
    compound_name_arguments(Compound, Tag, Values),
    row(Tag, Keys, Values, Dict).
