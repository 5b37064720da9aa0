/** <module> Wildcards
The shell's patterns: `*` for any text, `?` for any character, `[a-z]` for one
of a set, `{a,b}` for alternatives, and `\` before a character that stands for
itself.
@group os
*/
:- module('$wildcards', [wildcard_match/2, wildcard_match/3, expand_file_name/2]).

%!  wildcard_match(+Pattern, +Text) is semidet.
%   The whole of Text matches Pattern.
wildcard_match(Pattern, Text) :-
    parsed(Pattern, Items),
    matches(Items, Text).

%!  wildcard_match(+Pattern, +Text, +Options) is semidet.
%   As wildcard_match/2. The option `case_sensitive(false)` makes capitals match small letters.
wildcard_match(Pattern, Text, Options) :-
    option(case_sensitive(Sensitive), Options, true),
    must_be(boolean, Sensitive),
    (   Sensitive == true
    ->  wildcard_match(Pattern, Text)
    ;   maplist(text_to_string, [Pattern, Text], Strings),
        maplist(string_lower, Strings, [LowerPattern, LowerText]),
        wildcard_match(LowerPattern, LowerText)
    ).

%!  expand_file_name(+Pattern, -Files) is det.
%   Files are the sorted names that match Pattern, after `~` and `$NAME` are
%   replaced from the environment. A name with no wildcard need not exist. A
%   hidden file matches only a pattern that spells its dot.
expand_file_name(Pattern, Files) :-
    text_codes(Pattern, Codes0),
    with_home(Codes0, Codes1),
    with_variables(Codes1, Codes),
    atom_codes(Name, Codes),
    (   has_wildcard(Name)
    ->  atomic_list_concat(Segments, /, Name),
        findall(File, expansion(Segments, '', File), Found),
        sort(Found, Files)
    ;   Files = [Name]
    ).

text_codes(Text, Codes) :-
    text_to_string(Text, String),
    string_codes(String, Codes).

with_home(Codes0, Codes) :-
    (   Codes0 = [0'~|Rest],
        ( Rest = [] ; Rest = [0'/|_] )
    ->  append(`$HOME`, Rest, Codes)
    ;   Codes = Codes0
    ).

with_variables([], []).
with_variables([Code|Codes0], Codes) :-
    (   Code == 0'$,
        phrase(variable(Name), Codes0, Rest)
    ->  (   getenv(Name, Value)
        ->  format(codes(Codes, Tail), '~w', [Value])
        ;   existence_error(variable, Name)
        ),
        with_variables(Rest, Tail)
    ;   Codes = [Code|Tail],
        with_variables(Codes0, Tail)
    ).

variable(Name) -->
    ( `{`, word(Codes), `}` ; word(Codes) ),
    { atom_codes(Name, Codes) }.

word([Code|Codes]) -->
    [Code],
    { code_type(Code, csym) },
    ( word(Codes) -> [] ; { Codes = [] } ).

has_wildcard(Name) :-
    member(Wildcard, [*, ?, '[', '{']),
    sub_atom(Name, _, _, _, Wildcard),
    !.

%   Prefix is empty or ends in a slash.
expansion([Segment|Segments], Prefix, File) :-
    entry(Segment, Prefix, Entry),
    atom_concat(Prefix, Entry, Path),
    (   Segments == []
    ->  access_file(Path, exist),
        File = Path
    ;   atom_concat(Path, /, Directory),
        expansion(Segments, Directory, File)
    ).

entry(Segment, Prefix, Entry) :-
    (   has_wildcard(Segment)
    ->  parsed(Segment, Items),
        atom_concat(Prefix, '.', Directory),
        access_file(Directory, read),
        directory_files(Directory, Entries),
        member(Entry, Entries),
        (   sub_atom(Entry, 0, _, _, '.')
        ->  Items = [code(0'.)|_]
        ;   true
        ),
        matches(Items, Entry)
    ;   Entry = Segment
    ).

parsed(Pattern, Items) :-
    text_codes(Pattern, Codes),
    (   phrase(items(``, Items), Codes)
    ->  true
    ;   domain_error(pattern, Pattern)
    ).

items(Stops, Items) -->
    (   [Code],
        { \+ memberchk(Code, Stops) }
    ->  item(Code, Item),
        { Items = [Item|Rest] },
        items(Stops, Rest)
    ;   { Items = [] }
    ).

item(0'*, any_text) --> !.
item(0'?, any_code) --> !.
item(0'[, set(Ranges)) --> !, ranges(Ranges).
item(0'{, one_of(Alternatives)) --> !, alternatives(Alternatives).
item(0'\\, code(Code)) --> [Code], !.
item(Code, code(Code)) --> [].

ranges([]) --> `]`, !.
ranges([Low-High|Ranges]) -->
    set_member(Low),
    ( `-`, set_member(High) -> [] ; { High = Low } ),
    ranges(Ranges).

set_member(Code) --> `\\`, !, [Code].
set_member(Code) --> [Code], { Code \== 0'] }.

alternatives([Items|Alternatives]) -->
    items(`,}`, Items),
    ( `,` -> alternatives(Alternatives) ; `}`, { Alternatives = [] } ).

%   All the ways to match advance together, as a set of places in the text, so
%   that many stars cost no more than their number.
matches(Items, Text) :-
    text_to_string(Text, String),
    string_length(String, End),
    foldl(advance(String), Items, [0], Places),
    memberchk(End, Places).

advance(String, Item, Places0, Places) :-
    findall(Place, step(Item, String, Places0, Place), Found),
    sort(Found, Places).

step(any_text, String, [First|_], Place) :-
    !,
    string_length(String, End),
    between(First, End, Place).
step(one_of(Alternatives), String, Places0, Place) :-
    !,
    member(Items, Alternatives),
    foldl(advance(String), Items, Places0, Places),
    member(Place, Places).
step(Item, String, Places0, Place) :-
    member(Before, Places0),
    Place is Before + 1,
    string_code(Place, String, Code),
    accepts(Item, Code).

accepts(any_code, _).
accepts(code(Code), Code).
accepts(set(Ranges), Code) :-
    member(Low-High, Ranges),
    between(Low, High, Code).
