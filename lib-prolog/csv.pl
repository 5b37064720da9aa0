/** <module> Comma-separated values
Reads and writes tables as RFC 4180 describes them and as spreadsheets save
them. A row is a term row(Field, ...) of atoms and numbers. The options are:

  - separator(Code): by default a comma. A file's is found from its first
    lines, or is a tab if its name ends in `.tsv`. If those lines allow more
    than one reading, a warning says so.
  - convert(Bool): whether decimal numbers become numbers; true by default.
    Quotes do not prevent it, except around a leading zero or plus.
  - decimal_mark(Code): `0'.` by default. With `0',` the field `1.300,5` is
    1300.5. A file that is found to have semicolons may mean either, so a field
    such as `1.300` draws a warning, unless this option or convert(Bool) is
    given. It stays text if the first lines have decimal commas.
  - strip(Bool): whether blanks around a field are dropped; false by default.
  - ignore_quotes(Bool): whether `"` is ordinary; false by default.
  - case(Case): `preserve`, `up` or `down`.
  - functor(Name) and arity(Arity): those of a row.
  - match_arity(Bool): whether all rows must be equally wide; true by default.
    Blank lines are then passed over, unless the table has one column.
  - skip_header(Prefix): passes over first lines that start with Prefix.

The predicates on files take the options of open/4 too.
*/
:- module(csv,
          [ csv_read_file/2, csv_read_file/3, csv_read_file_row/3,
            csv_read_stream/3, csv_read_row/3, csv_options/2, csv//1, csv//2,
            csv_write_file/2, csv_write_file/3, csv_write_stream/3
          ]).

:- use_module(library(csv/detection)).
:- use_module(library(csv/numbers)).
:- use_module(library(csv/records)).

%!  csv_read_file(+File, -Rows) is det.
%!  csv_read_file(+File, -Rows, +Options) is det.
%   Rows are those of File. An error names the line at fault.
csv_read_file(File, Rows) :-
    csv_read_file(File, Rows, []).
csv_read_file(File, Rows, Options) :-
    setup_call_cleanup(open(File, read, Stream, Options),
                       ( file_format(File, Stream, Options, Format),
                         rows(Stream, Format, Found)
                       ),
                       close(Stream)),
    Rows = Found.

%!  csv_read_file_row(+File, -Row, +Options) is nondet.
%   Row is each row of File in turn, in constant memory. The option line(Line)
%   gives the line on which it starts. Rows may differ in width, unless there
%   is an option arity(Arity) or match_arity(true).
csv_read_file_row(File, Row, Options) :-
    option(line(Line), Options, _),
    setup_call_cleanup(open(File, read, Stream, Options),
                       ( file_format(File, Stream, Options, Strict),
                         row_by_row_format(Options, Strict, Format),
                         each_row(Stream, Format, Line, Row)
                       ),
                       close(Stream)).

row_by_row_format(Options, csv_format(Dialect, Numbers, Case, Name, Arity, Match),
                  csv_format(Dialect, Numbers, Case, Name, Arity, Widths)) :-
    (   ( nonvar(Arity) ; option(match_arity(_), Options) )
    ->  Widths = Match
    ;   Widths = ragged
    ).

each_row(Stream, Format, Line, Row) :-
    next_row(Stream, Format, Start, Next),
    Next \== end_of_file,
    (   Line-Row = Start-Next
    ;   each_row(Stream, Format, Line, Row)
    ).

file_format(File, Stream, Options, Format) :-
    skip_header(Stream, Options),
    (   ( option(separator(_), Options) ; is_tsv(File) )
    ->  file_options(File, Options, Complete),
        Mark = point
    ;   detect_format(Stream, Separator, Mark),
        Complete = [separator(Separator)|Options]
    ),
    table_format(Complete, Mark, Format).

file_options(File, Options, Complete) :-
    (   is_tsv(File)
    ->  append(Options, [separator(0'\t)], Complete)
    ;   Complete = Options
    ).

is_tsv(File) :-
    atomic(File),
    file_name_extension(_, Extension, File),
    downcase_atom(Extension, tsv).

%!  csv_read_stream(+Stream, -Rows, +Options) is det.
%   Rows are those that are left in Stream.
csv_read_stream(Stream, Rows, Options) :-
    csv_options(Format, Options),
    skip_header(Stream, Options),
    rows(Stream, Format, Found),
    Rows = Found.

skip_header(Stream, Options) :-
    (   option(skip_header(Prefix), Options),
        atom_string(Prefix, Start),
        string_length(Start, Length),
        \+ at_end_of_stream(Stream),
        peek_string(Stream, Length, Start)
    ->  read_record(Stream, dialect(0',, true, false), _),
        skip_header(Stream, Options)
    ;   true
    ).

rows(Stream, Format, Rows) :-
    next_row(Stream, Format, _, Row),
    (   Row == end_of_file
    ->  Rows = []
    ;   Rows = [Row|Rest],
        rows(Stream, Format, Rest)
    ).

%!  csv_options(-Format, +Options) is det.
%   Format holds Options, checked, for csv_read_row/3.
csv_options(Format, Options) :-
    table_format(Options, point, Format).

table_format(Options, Seen, csv_format(Dialect, Numbers, Case, Name, Arity, Match)) :-
    Dialect = dialect(Separator, IgnoreQuotes, Strip),
    setting(separator(Separator), 0',, code, Options),
    setting(ignore_quotes(IgnoreQuotes), false, boolean, Options),
    setting(strip(Strip), false, boolean, Options),
    numbers(Options, Seen, Numbers),
    setting(case(Case), preserve, oneof([preserve, up, down]), Options),
    setting(functor(Name), row, atom, Options),
    setting(match_arity(Match), true, boolean, Options),
    option(arity(Arity), Options, _).

%   Numbers is none, a decimal mark, or doubtful(Seen, Warned) if the file may
%   have another mark than the default and the caller has not said.
numbers(Options, Seen, Numbers) :-
    setting(convert(Convert), true, boolean, Options),
    decimal_mark(Options, Mark),
    (   Convert == false
    ->  Numbers = none
    ;   ( Seen == point ; option(convert(_), Options) ; option(decimal_mark(_), Options) )
    ->  Numbers = Mark
    ;   Numbers = doubtful(Seen, _)
    ).

decimal_mark(Options, Mark) :-
    setting(decimal_mark(Code), 0'., oneof(`.,`), Options),
    (   Code == 0', -> Mark = comma ; Mark = point ).

setting(Option, Default, Type, Options) :-
    option(Option, Options, Default),
    arg(1, Option, Value),
    must_be(Type, Value).

%!  csv_read_row(+Stream, -Row, +Format) is det.
%   Row is the next row of Stream, or end_of_file. Format is from csv_options/2.
csv_read_row(Stream, Row, Format) :-
    next_row(Stream, Format, _, Next),
    Row = Next.

next_row(Stream, Format, Line, Row) :-
    Format = csv_format(Dialect, Numbers, Case, Name, Arity, Match),
    line_count(Stream, Start),
    (   at_end_of_stream(Stream)
    ->  Row = end_of_file
    ;   read_record(Stream, Dialect, Fields),
        (   Match \== false,
            Arity \== 1,
            is_blank(Fields)
        ->  next_row(Stream, Format, Line, Row)
        ;   Line = Start,
            require_arity(Match, Fields, Arity, Stream, Line),
            warn_of_doubt(Numbers, Fields, Stream, Line),
            values(Fields, Numbers, Case, Values),
            Row =.. [Name|Values]
        )
    ).

is_blank([plain(Codes)]) :-
    \+ ( member(Code, Codes), Code > 0'\s ).

require_arity(Match, Fields, Arity, Stream, Line) :-
    length(Fields, Width),
    (   ( Match == false ; Arity = Width ; Match == ragged )
    ->  true
    ;   line_location(Stream, Line, Location),
        throw(error(domain_error(row_arity(Arity), Width), Location))
    ).

warn_of_doubt(Numbers, Fields, Stream, Line) :-
    (   Numbers = doubtful(Seen, Warned),
        var(Warned),
        member(Field, Fields),
        depends_on_mark(Field)
    ->  Warned = true,
        arg(1, Field, Codes),
        (   Seen == comma -> Outcome = "are kept as text" ; Outcome = "are read as decimals" ),
        warn_at(Stream, Line, "The point in ~s may be a decimal mark or may group thousands, and \c
                               such fields ~w. Give the option decimal_mark(0'.) or \c
                               decimal_mark(0',), or convert(false)",
                [Codes, Outcome])
    ;   true
    ).

converted(point, Field, Number) :-
    field_number(point, Field, Number).
converted(comma, Field, Number) :-
    field_number(comma, Field, Number).
converted(doubtful(Seen, _), Field, Number) :-
    \+ ( Seen == comma, depends_on_mark(Field) ),
    field_number(point, Field, Number).

values([], _, _, []).
values([Field|Fields], Numbers, Case, [Value|Values]) :-
    (   converted(Numbers, Field, Number)
    ->  Value = Number
    ;   arg(1, Field, Codes),
        atom_codes(Atom, Codes),
        cased(Case, Atom, Value)
    ),
    values(Fields, Numbers, Case, Values).

cased(preserve, Atom, Atom).
cased(up, Atom, Upper) :- upcase_atom(Atom, Upper).
cased(down, Atom, Lower) :- downcase_atom(Atom, Lower).

%!  csv(?Rows)// is det.
%!  csv(?Rows, +Options)// is det.
%   The codes of a table. If Rows is ground they are generated, and otherwise
%   all of the input is parsed.
csv(Rows) -->
    csv(Rows, []).
csv(Rows, Options, Codes, Rest) :-
    (   ground(Rows),
        \+ is_list(Codes)
    ->  with_output_to(codes(Codes, Rest),
                       csv_write_stream(current_output, Rows, Options))
    ;   input_codes(Codes, Input),
        setup_call_cleanup(open_string(Input, Stream),
                           csv_read_stream(Stream, Rows, Options),
                           close(Stream)),
        Rest = []
    ).

%   Walks to the end of the list, which reads all of a lazy one.
input_codes(Codes, Input) :-
    (   var(Codes),
        \+ attvar(Codes)
    ->  instantiation_error(Codes)
    ;   Codes = [Code|Rest]
    ->  Input = [Code|More],
        input_codes(Rest, More)
    ;   Codes = [],
        Input = []
    ).

%!  csv_write_file(+File, +Rows) is det.
%!  csv_write_file(+File, +Rows, +Options) is det.
%   Writes Rows to File. If a row cannot be written, File is left as it was.
csv_write_file(File, Rows) :-
    csv_write_file(File, Rows, []).
csv_write_file(File, Rows, Options) :-
    file_options(File, Options, Complete),
    writable(Rows, Complete, Separator, Marked),
    setup_call_cleanup(open(File, write, Stream, Options),
                       ( write_rows(Marked, Stream, Separator), flush_output(Stream) ),
                       close(Stream)).

%!  csv_write_stream(+Stream, +Rows, +Options) is det.
%   Writes Rows, each ended by CRLF, and quotes the fields that need it.
csv_write_stream(Stream, Rows, Options) :-
    writable(Rows, Options, Separator, Marked),
    write_rows(Marked, Stream, Separator).

writable(Rows, Options, Separator, Marked) :-
    setting(separator(Separator), 0',, code, Options),
    must_be(list, Rows),
    forall(member(Row, Rows),
           ( must_be(compound, Row),
             forall(arg(_, Row, Value), must_be(atomic, Value))
           )),
    (   decimal_mark(Options, comma)
    ->  maplist(mapargs(with_decimal_comma), Rows, Marked)
    ;   Marked = Rows
    ).

with_decimal_comma(Value, Field) :-
    (   float(Value)
    ->  atomic_list_concat(Parts, '.', Value),
        atomic_list_concat(Parts, ',', Field)
    ;   Field = Value
    ).

write_rows([], _, _).
write_rows([Row|Rows], Stream, Separator) :-
    Row =.. [_|Values],
    (   Values = [Only],
        misleads_alone(Only)
    ->  write_quoted(Only, Stream)
    ;   write_fields(Values, Stream, Separator)
    ),
    write(Stream, '\r\n'),
    write_rows(Rows, Stream, Separator).

%   Alone on a line, the value would pass for a blank line or for other columns.
misleads_alone(Value) :-
    atom_codes(Value, Codes),
    (   is_blank([plain(Codes)])
    ;   memberchk(0';, Codes)
    ;   memberchk(0'\t, Codes)
    ;   Codes = [0's, 0'e, 0'p, 0'=, _]
    ).

write_fields([], _, _).
write_fields([Value|Values], Stream, Separator) :-
    (   needs_quotes(Value, Separator)
    ->  write_quoted(Value, Stream)
    ;   write(Stream, Value)
    ),
    (   Values == []
    ->  true
    ;   put_code(Stream, Separator),
        write_fields(Values, Stream, Separator)
    ).

needs_quotes(Value, Separator) :-
    atom_codes(Value, Codes),
    (   member(Code, Codes),
        ( Code == Separator ; Code == 0'" ; Code == 0'\n ; Code == 0'\r ; Code == 0xFEFF )
    ;   \+ number(Value),
        field_number(point, plain(Codes), _),
        \+ field_number(point, quoted(Codes), _)
    ).

write_quoted(Value, Stream) :-
    atomic_list_concat(Parts, '"', Value),
    atomic_list_concat(Parts, '""', Doubled),
    format(Stream, '"~a"', [Doubled]).
