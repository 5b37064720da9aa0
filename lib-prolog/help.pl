/** <module> Help at the prompt
Looks predicates and libraries up in the reference, and in the comments of your program.
*/
:- module(prolog_help, [help/0, help/1, apropos/1]).

:- use_module(library(common/named_predicates)).

%!  help is det.
%   Says how to get help, and how to use the toplevel.
help :-
    forall(member(Line,
                  [ "help(Name).            what a predicate does; also Name/Arity and library(Name)",
                    "apropos(Word).         the predicates whose name or description has this word",
                    "[file].                load file.pl; [user]. reads clauses until Ctrl-D",
                    "make.                  load the files that have changed again",
                    "listing(Name).         show the clauses of a predicate",
                    "edit(Name).            open a predicate or a file in your editor, then make",
                    "check.                 look for undefined predicates and other mistakes",
                    "Y = $X.                use the value that X had in an earlier answer",
                    "trace, Goal.           step through a goal; h lists the keys",
                    "time(Goal).            what a goal costs; profile(Goal). says where",
                    "halt.                  leave, as Ctrl-D does; Ctrl-C interrupts a query"
                  ]),
           writeln(Line)).

%!  help(+Topic) is det.
%   Describes the predicates that `Topic` names: `Name`, `Name/Arity`, `Name//Arity`, a goal, or
%   `library(Name)`. Your own predicates come first, each with its place and its `%!` comment, and
%   `Module:Topic` picks those of one module. If nothing has the name, the nearest matches of
%   `apropos/1` are listed.
help(Qualified) :-
    must_be(nonvar, Qualified),
    (   Qualified = Module:Topic -> must_be(nonvar, Topic) ; Topic = Qualified ),
    '$manual'(Entries),
    (   Topic = library(Name),
        library_help(Entries, Name)
    ->  true
    ;   indicator(Topic, Name/Arity),
        (   exact_help(Entries, Module:Name/Arity)
        ->  true
        ;   exact_help(Entries, Module:Name/_)
        ->  true
        ;   library_help(Entries, Name)
        ->  true
        ;   format("The reference has no ~q.~n", [Topic]),
            near_help(Entries, Name)
        )
    ).

% A predicate of the program hides the entry that has its name and arity.
exact_help(Entries, Module:Indicator) :-
    findall(Module:Indicator, own_predicate(Module:Indicator), Own),
    maplist(own_description, Own, Nested),
    append(Nested, Descriptions),
    findall(about(Library, Templates, Text),
            ( member(entry(Indicator, Library, Templates, Text), Entries),
              \+ memberchk(_:Indicator, Own)
            ),
            Found),
    append(Descriptions, Found, All),
    All \== [],
    list_to_set(All, Distinct),
    maplist(describe, Distinct).

own_description(Module:Indicator, Descriptions) :-
    (   predicate_place(Module:Indicator, File:Line)
    ->  format(string(Origin), "Defined at ~w:~d.", [File, Line]),
        comments(File, Indicator, Comments, Lack)
    ;   Origin = "Defined in no file.",
        Comments = [],
        Lack = ""
    ),
    (   Comments == []
    ->  short_indicator(Module:Indicator, Short),
        format(string(Heading), "~q", [Short]),
        Descriptions = [own(Origin, Heading, Lack)]
    ;   findall(own(Origin, Templates, Text), member(Templates-Text, Comments), Descriptions)
    ).

% Lack says why there are no comments, if there are none.
comments(File, Indicator, Comments, Lack) :-
    (   catch(read_file_to_string(File, Source, []), error(_, _), fail)
    ->  '$doc_comments'(Source, Indicator, Comments),
        Lack = "It has no %! comment."
    ;   Comments = [],
        Lack = "Its file cannot be read."
    ).

near_help(Entries, Name) :-
    matches(Entries, Name, Matches),
    forall(limit(12, member(_-Topic-Text, Matches)), summarise(Topic, Text)),
    length(Matches, Count),
    (   Count > 12
    ->  format("apropos(~q) lists all ~d matches.~n", [Name, Count])
    ;   true
    ).

indicator(Topic, Name/Arity) :-
    (   Topic = Name/Arity
    ->  must_be(atom, Name)
    ;   Topic = Name//Visible
    ->  must_be(atom, Name),
        must_be(integer, Visible),
        Arity is Visible + 2
    ;   compound(Topic)
    ->  functor(Topic, Name, Arity)
    ;   atom_string(Name, Topic)
    ).

describe(own(Origin, Templates, Text)) :-
    format("~w~n", [Templates]),
    (   Text == "" -> true ; paragraphs(Text) ),
    format("    ~w~n", [Origin]).
describe(about(Library, Templates, Text)) :-
    format("~w~n", [Templates]),
    paragraphs(Text),
    (   Library == ''
    ->  true
    ;   format("    In library(~w).~n", [Library])
    ).

library_help(Entries, Name) :-
    format(atom(Short), "~w", [Name]),
    atom_concat('reasoning/', Short, Long),
    member(Library, [Short, Long]),
    memberchk(entry(_/(-1), Library, Title, Text), Entries),
    !,
    format("~w~n", [Title]),
    paragraphs(Text),
    nl,
    forall(( member(entry(Indicator, Library, _, About), Entries), Indicator \= _/(-1) ),
           summarise(Indicator, About)).

% Lines that the author broke stay as they are; a longer one is broken between words.
paragraphs(Markdown) :-
    plain(Markdown, Text),
    split_string(Text, "\n", "", Lines),
    forall(member(Line, Lines), wrapped(Line)).

wrapped(Line) :-
    (   string_length(Line, Length),
        Length > 100,
        between(0, 40, Back),
        Break is 92 - Back,
        sub_string(Line, Break, 1, After, " ")
    ->  sub_string(Line, 0, Break, _, First),
        sub_string(Line, _, After, 0, Rest),
        wrapped(First),
        wrapped(Rest)
    ;   Line == ""
    ->  nl
    ;   format("    ~w~n", [Line])
    ).

plain(Markdown, Text) :-
    atomic_list_concat(Spans, '`', Markdown),
    atomic_list_concat(Spans, Unquoted),
    (   atom_concat('**', Titled, Unquoted)
    ->  atomic_list_concat(Parts, '**', Titled),
        atomic_list_concat(Parts, Text)
    ;   Text = Unquoted
    ).

%!  apropos(+Word) is det.
%   Lists the predicates and libraries whose name or description has `Word`, in any case. A name
%   that is the word comes first, then those that start with it, and then those that contain it.
apropos(Word) :-
    must_be(atomic, Word),
    '$manual'(Entries),
    matches(Entries, Word, Matches),
    (   Matches == []
    ->  format("Nothing in the reference mentions ~q.~n", [Word])
    ;   forall(member(_-Topic-Text, Matches), summarise(Topic, Text))
    ).

matches(Entries, Word, Ranked) :-
    string_lower(Word, Wanted),
    findall(Rank-Topic-Text,
            ( member(entry(Indicator, Library, _, Text), Entries),
              topic(Indicator, Library, Topic, Name),
              rank(Wanted, Name, Text, Rank)
            ),
            Matches),
    sort(Matches, Ranked).

rank(Wanted, Name, Text, Rank) :-
    string_lower(Name, Lower),
    (   Lower == Wanted
    ->  Rank = 1
    ;   sub_string(Lower, Before, _, _, Wanted)
    ->  (   Before =:= 0 -> Rank = 2 ; Rank = 3 )
    ;   mentions(Text, Wanted)
    ->  Rank = 4
    ).

topic(Name/Arity, Library, Topic, Shown) :-
    (   Arity < 0
    ->  Topic = library(Library),
        Shown = Library
    ;   Topic = Name/Arity,
        Shown = Name
    ).

mentions(Text, Wanted) :-
    string_lower(Text, Lower),
    sub_string(Lower, _, _, _, Wanted).

summarise(Topic, Markdown) :-
    plain(Markdown, Text),
    normalize_space(string(Line), Text),
    (   sub_string(Line, Stop, _, _, ". "),
        Stop < 68
    ->  Length is Stop + 1,
        sub_string(Line, 0, Length, _, Summary)
    ;   sub_string(Line, 0, 66, After, Start),
        After > 3
    ->  string_concat(Start, "...", Summary)
    ;   Summary = Line
    ),
    format("~w~t~27| ~w~n", [Topic, Summary]).
