/** <module> Regular expressions
Matches text against patterns in Perl's syntax. A time limit ends a match. A pattern is text,
`Text/Flags`, or what re_compile/3 made. Each letter of Flags stands for an option:

| Flag | Option | Meaning |
|---|---|---|
| `i` | `caseless(true)` | Ignore case |
| `m` | `multiline(true)` | `^` and `$` match at each line |
| `s` | `dotall(true)` | `.` matches a line end too |
| `x` | `extended(true)` | Ignore layout and `#` comments |
| `a`, `n`, `t`, `r` | `capture_type(Type)` | Captures are an `atom`, a `term` or a `range` as `Start-Length`, and not a `string` |
| `g` | | re_replace/4 replaces every match |

The other options are `start(Offset)`, `anchored/1`, `endanchored/1`, `dollar_endonly/1`, `ucp/1`,
`greedy/1`, `auto_capture/1`, `empty/1` and `newline/1`. A group whose name ends in `_A`, `_S` or
`_R` captures an atom, string or range, and one that ends in `_I`, `_F`, `_N` or `_T` a term.

The engine is Java's. Recursion, conditions, `(?|`, `\K` and verbs such as `(*SKIP)` raise a syntax
error.
*/
:- module(pcre,
          [ re_match/2, re_match/3, re_matchsub/3, re_matchsub/4, re_foldl/6,
            re_split/3, re_split/4, re_replace/4, re_replace/5, re_compile/3, re_flush/0
          ]).

:- meta_predicate re_foldl(3, +, +, ?, ?, +).

%!  re_match(+Pattern, +Text) is semidet.
%!  re_match(+Pattern, +Text, +Options) is semidet.
%   Some part of Text matches Pattern.
%
%       ?- re_match("^a.c$"/i, "ABC").
%       true.
re_match(Pattern, Text) :-
    re_match(Pattern, Text, []).

re_match(Pattern, Text, Options) :-
    matches(Pattern, Text, Options, first, _, [_]).

%!  re_matchsub(+Pattern, +Text, -Match) is semidet.
%!  re_matchsub(+Pattern, +Text, -Match, +Options) is semidet.
%   Match is a dict of the first match. Its keys are 0 for the whole, and each group's name or else
%   its number, up to the last group that took part.
re_matchsub(Pattern, Text, Match) :-
    re_matchsub(Pattern, Text, Match, []).

re_matchsub(Pattern, Text, Match, Options) :-
    matches(Pattern, Text, Options, first, Search, [Ranges]),
    match_dict(Search, Ranges, Match).

%!  re_foldl(:Goal, +Pattern, +Text, ?V0, ?V, +Options) is nondet.
%   As foldl/4, over the dicts of all matches.
re_foldl(Goal, Pattern, Text, V0, V, Options) :-
    matches(Pattern, Text, Options, all, Search, Matches),
    foldl(fold_match(Goal, Search), Matches, V0, V).

fold_match(Goal, Search, Ranges, V0, V) :-
    match_dict(Search, Ranges, Match),
    call(Goal, Match, V0, V).

%!  re_split(+Pattern, +Text, -Parts) is det.
%!  re_split(+Pattern, +Text, -Parts, +Options) is det.
%   Parts has the text before the first match, that match, the text up to the next, and so on.
%
%       ?- re_split("\\d+", "a12b", Parts).
%       Parts = ["a", "12", "b"].
re_split(Pattern, Text, Parts) :-
    re_split(Pattern, Text, Parts, []).

re_split(Pattern, Text, Parts, Options) :-
    matches(Pattern, Text, Options, all, search(String, Type, _), Matches),
    parts(Matches, 0, String, Type, Parts).

parts([], From, String, Type, [Rest]) :-
    string_length(String, End),
    gap(Type, String, From, End, Rest).
parts([[Start-Length|_]|Matches], From, String, Type, [Gap, Match|Parts]) :-
    gap(Type, String, From, Start, Gap),
    capture(Type, String, Start-Length, Match),
    Next is Start + Length,
    parts(Matches, Next, String, Type, Parts).

gap(Type, String, From, To, Gap) :-
    Length is To - From,
    (   Type == term
    ->  capture(atom, String, From-Length, Gap)
    ;   capture(Type, String, From-Length, Gap)
    ).

%!  re_replace(+Pattern, +With, +Text, -Result) is det.
%!  re_replace(+Pattern, +With, +Text, -Result, +Options) is det.
%   Result is Text with its first match, or with the flag `g` each match, replaced. In With, `$1`,
%   `$name` and `${name}` stand for a group, and `$$` for a dollar sign.
%
%       ?- re_replace("(\\w+)@"/g, "<$1>", "a@ b@", Result).
%       Result = "<a> <b>".
re_replace(Pattern, With, Text, Result) :-
    re_replace(Pattern, With, Text, Result, []).

re_replace(Pattern, With, Text, Result, Options) :-
    (   nonvar(Pattern),
        Pattern = _/Flags,
        sub_atom(Flags, _, _, _, g)
    ->  Extent = all
    ;   Extent = first
    ),
    matches(Pattern, Text, Options, Extent, Search, Matches),
    Search = search(String, Type, Groups),
    text_to_string(With, Replacement),
    string_codes(Replacement, Codes),
    phrase(template(Template), Codes),
    phrase(replaced(Matches, 0, String, Groups, Template), Pieces),
    (   Type == atom
    ->  atomic_list_concat(Pieces, Result)
    ;   atomic_list_concat(Pieces, Atom),
        atom_string(Atom, Result)
    ).

template([Piece|Pieces]) -->
    template_piece(Piece),
    !,
    template(Pieces).
template([]) -->
    [].

template_piece($) --> "$$".
template_piece(group(Key)) --> "${", key(Key), "}".
template_piece(group(Key)) --> "$", key(Key).
template_piece(Character) --> [Code], { char_code(Character, Code) }.

key(Key) -->
    (   run(digit, [Digit|Digits])
    ->  { number_codes(Key, [Digit|Digits]) }
    ;   run(csym, [Letter|Letters]),
        { atom_codes(Key, [Letter|Letters]) }
    ).

run(Class, Codes) -->
    (   [Code], { code_type(Code, Class) }
    ->  { Codes = [Code|Rest] },
        run(Class, Rest)
    ;   { Codes = [] }
    ).

replaced([], From, String, _, _) -->
    { sub_string(String, From, _, 0, Rest) },
    [Rest].
replaced([Ranges|Matches], From, String, Groups, Template) -->
    { Ranges = [Start-Length|_],
      gap(string, String, From, Start, Gap),
      Next is Start + Length
    },
    [Gap],
    foldl(filled(String, Groups, Ranges), Template),
    replaced(Matches, Next, String, Groups, Template).

filled(String, Groups, Ranges, Piece, [Text|Rest], Rest) :-
    (   Piece = group(Key)
    ->  (   nth0(Number, Groups, Name),
            ( Key == Number ; group_key(Name, string, Found, _), Found == Key )
        ->  (   nth0(Number, Ranges, Range)
            ->  capture(string, String, Range, Text)
            ;   Text = ""
            )
        ;   existence_error(key, Key)
        )
    ;   Text = Piece
    ).

%!  re_compile(+Pattern, -Regex, +Options) is det.
%   Regex is Pattern, compiled with these options. The other predicates remember the patterns that
%   they have compiled, so this is seldom needed.
re_compile(Pattern, Regex, Options) :-
    compiled(Pattern, Options, Regex, _).

%!  re_flush is det.
%   Does nothing that a program can see. The store of compiled patterns is bounded.
re_flush.

%   Search is search(String, CaptureType, GroupNames).
matches(Pattern, Text, Options0, Extent, search(String, Type, Groups), Matches) :-
    compiled(Pattern, Options0, Regex, Options),
    '$re_pattern'(Regex, Settings, Groups),
    (   atom_concat(anchored_, Default, Settings)
    ->  Flags0 = [anchored, Extent]
    ;   Default = Settings,
        Flags0 = [Extent]
    ),
    option(capture_type(Type), Options, Default),
    option(start(Start), Options, 0),
    foldl(flags, Options, Flags, Flags0),
    (   string(Text)
    ->  String = Text
    ;   atomic(Text),
        Text \== []
    ->  atom_string(Text, String)
    ;   text_to_string(Text, String)
    ),
    '$re_matches'(Regex, String, Start, Flags, Matches).

compiled(Pattern, Options0, Regex, Options) :-
    must_be(nonvar, Pattern),
    must_be(list, Options0),
    (   Pattern = Source/Letters
    ->  atom_chars(Letters, Characters),
        foldl(letter, Characters, Options, Options0)
    ;   Source = Pattern,
        Options = Options0
    ),
    option(capture_type(Type), Options, string),
    must_be(oneof([string, atom, range, term]), Type),
    (   '$re_pattern'(Source, _, _)
    ->  Regex = Source
    ;   foldl(flags, Options, Flags, []),
        (   memberchk(anchored, Flags)
        ->  atom_concat(anchored_, Type, Settings)
        ;   Settings = Type
        ),
        '$re_compile'(Source, Flags, Settings, Regex)
    ).

letter(Letter, [Option|Options], Options) :-
    (   memberchk(Letter-Option,
                  [ i-caseless(true), m-multiline(true), s-dotall(true), x-extended(true),
                    a-capture_type(atom), r-capture_type(range), t-capture_type(term),
                    n-capture_type(term), g-global(true)
                  ])
    ->  true
    ;   existence_error(re_flag, Letter)
    ).

flags(Option, Flags, Rest) :-
    must_be(nonvar, Option),
    (   Option = (Name=Value)
    ->  Term =.. [Name, Value],
        flags(Term, Flags, Rest)
    ;   atom(Option)
    ->  flags(Option=true, Flags, Rest)
    ;   option_flag(Option, Flag)
    ->  Flags = [Flag|Rest]
    ;   Flags = Rest,
        ignore(( unsupported(Option), '$unsupported_option'(Option, re_compile/3) ))
    ).

option_flag(Option, Flag) :-
    Option =.. [Flag, true],
    memberchk(Flag, [ caseless, multiline, dotall, extended, anchored, endanchored, dollar_endonly,
                      ucp, ungreedy, no_auto_capture, notempty ]).
option_flag(case(false), caseless).
option_flag(greedy(false), ungreedy).
option_flag(auto_capture(false), no_auto_capture).
option_flag(capture(false), no_auto_capture).
option_flag(empty(false), notempty).
option_flag(newline(Kind), any_newline) :-
    memberchk(Kind, [any, anycrlf]).

unsupported(Option) :-
    memberchk(Option, [ bol(false), eol(false), notbol(true), noteol(true), firstline(true),
                        empty_atstart(false), notempty_atstart(true), partial_soft(true),
                        partial_hard(true), newline(cr), newline(crlf), bsr(anycrlf),
                        compat(javascript) ]).

match_dict(search(String, Type, Groups), Ranges, Match) :-
    captures(Ranges, Groups, String, Type, Pairs),
    dict_pairs(Match, re_match, Pairs).

captures([], _, _, _, []).
captures([Range|Ranges], [Name|Names], String, Default, [Key-Value|Pairs]) :-
    group_key(Name, Default, Key, Type),
    capture(Type, String, Range, Value),
    captures(Ranges, Names, String, Default, Pairs).

group_key(Name, Default, Key, Type) :-
    (   atom(Name),
        sub_atom(Name, Length, 2, 0, Suffix),
        memberchk(Suffix-Type, [ '_A'-atom, '_S'-string, '_R'-range, '_I'-term, '_F'-term,
                                 '_N'-term, '_T'-term ])
    ->  sub_atom(Name, 0, Length, _, Key)
    ;   Key = Name,
        Type = Default
    ).

capture(range, _, Range, Range).
capture(string, String, Start-Length, Part) :-
    sub_string(String, Start, Length, _, Part).
capture(atom, String, Start-Length, Part) :-
    sub_atom(String, Start, Length, _, Part).
capture(term, String, Start-Length, Term) :-
    sub_string(String, Start, Length, _, Part),
    term_string(Term, Part).
