/** <module> The separator of a CSV file
Works out from its first records how a file is to be read, for library(csv), and warns where they
allow more than one reading.
*/
:- module('$csv_detection', [detect_format/3, warn_at/4]).

:- use_module(library(csv/numbers)).
:- use_module(library(csv/records)).

%!  detect_format(+Stream, -Separator, -Mark) is det.
%   Separator is that which Stream names in a first line `sep=;`, which is then read. Otherwise it
%   is the one of comma, semicolon and tab that splits the most of the first records evenly, and
%   nothing is read. Mark is the decimal mark that they show: `point`, `comma` or `unknown`.
detect_format(Stream, Separator, Mark) :-
    (   peek_string(Stream, 6, Start),
        string_codes(Start, [0's, 0'e, 0'p, 0'=, Named, End]),
        \+ ends_record(Named),
        ends_record(End)
    ->  Separator = Named,
        read_record(Stream, dialect(Named, true, false), _),
        sample(Stream, Sample),
        records(Sample, Named, Records)
    ;   sample(Stream, Sample),
        maplist(reading(Sample), `,;\t`, Readings),
        chosen(Readings, Stream, Separator),
        memberchk(Separator-Records, Readings)
    ),
    decimal_mark(Separator, Records, Mark).

% A line that is cut short would count against the right separator.
sample(Stream, Sample) :-
    peek_string(Stream, 8192, Start),
    (   string_length(Start, 8192),
        aggregate_all(max(Before), sub_string(Start, Before, _, _, "\n"), Length)
    ->  sub_string(Start, 0, Length, _, Sample)
    ;   Sample = Start
    ).

reading(Sample, Separator, Separator-Records) :-
    records(Sample, Separator, Records).

records(Sample, Separator, Records) :-
    setup_call_cleanup(open_string(Sample, Stream),
                       first_records(20, Stream, Separator, Records),
                       close(Stream)).

% The sample may stop inside a quoted field, so an error only ends the list.
first_records(Most, Stream, Separator, Records) :-
    (   Most > 0,
        \+ at_end_of_stream(Stream),
        catch(read_record(Stream, dialect(Separator, false, true), Fields),
              error(syntax_error(_), _),
              fail)
    ->  (   Fields == [plain([])] -> Records = Rest ; Records = [Fields|Rest] ),
        Fewer is Most - 1,
        first_records(Fewer, Stream, Separator, Rest)
    ;   Records = []
    ).

chosen(Readings, Stream, Separator) :-
    convlist(scored, Readings, Scored),
    sort(1, @>=, Scored, Ranked),
    (   Ranked = [Score-(First-_), Score-(Second-Records)|_]
    ->  (   First == 0',, commas_are_text(Records)
        ->  Separator-Other = Second-First
        ;   Separator-Other = First-Second
        ),
        maplist(separator_words, [Separator, Other], [Used-_, Unused-Option]),
        warn_at(Stream, _, "Both ~w and ~w split the rows evenly, and ~w were taken. \c
                            Give the option separator(Code) to say which, such as ~w",
                [Used, Unused, Used, Option])
    ;   Ranked = [_-(Best-_)|_]
    ->  Separator = Best
    ;   Separator = 0',,
        warn_of_title(Readings, Stream)
    ).

% Score is the number of records that are as wide as the first. A separator other than the comma is
% ruled out if there are several records and it splits only the first.
scored(Separator-[First|Others], Score-(Separator-[First|Others])) :-
    is_split(First),
    once(( Separator == 0', ; Others == [] ; member(Other, Others), is_split(Other) )),
    include(same_length(First), Others, Even),
    length(Even, Score).

is_split([_, _|_]).

% Where the decimal mark is a comma, spreadsheets do not quote a field for having one.
commas_are_text(Records) :-
    append(Records, Fields),
    findall(Codes, ( member(plain(Codes), Fields), memberchk(0',, Codes) ), Texts),
    partition(has_decimal_comma, Texts, [_|_], Others),
    forall(( member(Codes, Others), append(_, [0',|After], Codes) ), After = [0'\s|_]).

% The number may have a unit beside it, as in 12,5 %.
has_decimal_comma(Codes) :-
    once(append(Before, [0',|After], Codes)),
    \+ memberchk(0',, After),
    last(Before, Left),
    After = [Right|_],
    maplist(between(0'0, 0'9), [Left, Right]).

warn_of_title(Readings, Stream) :-
    (   member(Separator-[_|Others], Readings),
        Separator \== 0',,
        partition(is_split, Others, Split, Whole),
        length(Whole, Few),
        length(Split, Many),
        Many > Few + 1
    ->  separator_words(Separator, Name-Option),
        warn_at(Stream, _, "Most rows have ~w but the first has none, so they were taken as text. \c
                            If they separate fields, give the options ~w and match_arity(false); \c
                            if not, give separator(0',)",
                [Name, Option])
    ;   true
    ).

separator_words(0',, commas-"separator(0',)").
separator_words(0';, semicolons-"separator(0';)").
separator_words(0'\t, tabs-"separator(0'\\t)").

decimal_mark(Separator, Records, Mark) :-
    (   Separator == 0',
    ->  Mark = point
    ;   member(Mark, [comma, point]),
        member(Fields, Records),
        member(Field, Fields),
        shows_mark(Field, Mark)
    ->  true
    ;   Separator == 0';
    ->  Mark = unknown
    ;   Mark = point
    ).

%!  warn_at(+Stream, ?Line, +Format, +Arguments) is det.
%   Prints a warning about the file that Stream reads, or about its Line if that is bound.
warn_at(Stream, Line, Format, Arguments) :-
    (   stream_property(Stream, file_name(File)) -> true ; File = Stream ),
    (   var(Line) -> Place = File ; format(string(Place), "~w:~d", [File, Line]) ),
    format(string(Text), Format, Arguments),
    print_message(warning, format("~w: ~w", [Place, Text])).
