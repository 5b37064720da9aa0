/** <module> Text of several lines
Splitting text into lines, changing its indentation, and filling in templates.
*/
:- module(strings,
          [ string_lines/2, dedent_lines/3, indent_lines/3, indent_lines/4, interpolate_string/4,
            string/4
          ]).
:- meta_predicate indent_lines(1, +, +, -).

%!  string_lines(?String, ?Lines) is det.
%   String is Lines, each followed by a newline. When splitting, the last newline may be missing.
string_lines(String, Lines) :-
    (   var(String)
    ->  must_be(list, Lines),
        append(Lines, [""], Parts),
        joined(Parts, String)
    ;   split_string(String, "\n", "", Parts),
        ( append(Complete, [""], Parts) -> Lines = Complete ; Lines = Parts )
    ).

joined(Lines, String) :- atomics_to_string(Lines, '\n', String).

%!  indent_lines(+Prefix, +Text, -Indented) is det.
%   Indented has Prefix before each line of Text that is not blank.
indent_lines(Prefix, Text, Indented) :- indent_lines(not_blank, Prefix, Text, Indented).

not_blank(Line) :- \+ split_string(Line, "", " \t\r", [""]).

%!  indent_lines(:Test, +Prefix, +Text, -Indented) is det.
%   Indented has Prefix before each line of Text that passes Test.
indent_lines(Test, Prefix, Text, Indented) :-
    split_string(Text, "\n", "", Parts),
    (   append(Lines, [""], Parts) -> End = [""] ; Lines-End = Parts-[] ),
    maplist(indented(Test, Prefix), Lines, Prefixed),
    append(Prefixed, End, All),
    joined(All, Indented).

indented(Test, Prefix, Line, Indented) :-
    ( call(Test, Line) -> string_concat(Prefix, Line, Indented) ; Indented = Line ).

%!  dedent_lines(+Text, -Dedented, +Options) is det.
%   Removes the margin that all lines of Text share, and empties the lines that are only margin.
%   Options: chars(Text), what margins are made of (space and tab), and tab(N), the distance between
%   tab stops (a tab otherwise matches only a tab).
dedent_lines(Text, Dedented, Options) :-
    option(chars(Blanks), Options, " \t"),
    option(tab(Tab), Options, 0),
    string_codes(Blanks, Margin),
    split_string(Text, "\n", "", Lines),
    maplist(string_codes, Lines, Rows),
    Layout = layout(Margin, Tab),
    include(has_text(Layout), Rows, Filled),
    common_width(Filled, Layout, Common),
    maplist(dedented(Layout, Common), Rows, Shortened),
    joined(Shortened, Dedented).

has_text(Layout, Row) :- margin_width(Layout, Row, _).

common_width([], _, 0).
common_width([Row|Rows], Layout, Width) :-
    (   Layout = layout(_, 0)
    ->  foldl(common_prefix, Rows, Row, Prefix),
        skip_margin(Prefix, Layout, inf, 0, Width, _)
    ;   maplist(margin_width(Layout), [Row|Rows], Widths),
        min_list(Widths, Width)
    ).

common_prefix(Xs, Ys, Prefix) :-
    (   Xs = [Code|MoreXs], Ys = [Code|MoreYs]
    ->  Prefix = [Code|More],
        common_prefix(MoreXs, MoreYs, More)
    ;   Prefix = []
    ).

margin_width(Layout, Row, Width) :- skip_margin(Row, Layout, inf, 0, Width, [_|_]).

dedented(Layout, Common, Row, Line) :-
    (   has_text(Layout, Row)
    ->  skip_margin(Row, Layout, Common, 0, Reached, Rest),
        Excess is Reached - Common,
        format(string(Line), '~*c~s', [Excess, 0'\s, Rest])
    ;   Line = ""
    ).

skip_margin(Row, layout(Margin, Tab), Limit, Column, Reached, Rest) :-
    (   Column < Limit, Row = [Code|Codes], memberchk(Code, Margin)
    ->  ( Code == 0'\t, Tab > 1 -> Next is (Column // Tab + 1) * Tab ; Next is Column + 1 ),
        skip_margin(Codes, layout(Margin, Tab), Limit, Next, Reached, Rest)
    ;   Reached = Column,
        Rest = Row
    ).

%!  interpolate_string(+Template, -String, +Map, +Options) is det.
%   Replaces `{Name}` and `{Name,Default}` in Template by the value that Map, a list of Name=Value,
%   gives Name, which is spelt as a variable. A name with no value is an existence error.
interpolate_string(Template, String, Map, Options) :-
    must_be(list, Options),
    text_to_string(Template, Text),
    split_string(Text, "{", "", [Start|Pieces]),
    maplist(filled(Map), Pieces, Filled),
    atomics_to_string([Start|Filled], String).

%!  string(+Content, +Arguments, +VariableNames, -Result) is det.
%   The quasi-quotation `{|string(X, Y)||Text|}`. It is the string Text, in which `{X}` and `{Y}`
%   are replaced by their values each time that the goal runs. If Text starts with a line break,
%   it loses that and its margin of blanks and bars.
string(Content, Arguments, VariableNames, Result) :-
    with_quasi_quotation_input(Content, Stream, read_string(Stream, _, Quoted)),
    (   member(Break, ["\n", "\r\n"]),
        string_concat(Break, Lines, Quoted)
    ->  dedent_lines(Lines, Text, [chars(" \t|"), tab(8)])
    ;   Text = Quoted
    ),
    (   Arguments == []
    ->  Result = Text
    ;   include(is_among(Arguments), VariableNames, Map),
        Result = '$dot'(strings{}, interpolated(Text, Map))
    ).

is_among(Arguments, _ = Variable) :-
    member(Argument, Arguments),
    Argument == Variable,
    !.

% This is the function interpolated/2 on dicts with the tag strings.
interpolated(Template, Map, _, String) :-
    interpolate_string(Template, String, Map, []).

filled(Map, Piece, Filled) :-
    (   cut_at("}", Piece, Field, Rest),
        field_value(Field, Map, Value)
    ->  format(string(Filled), '~w~w', [Value, Rest])
    ;   string_concat("{", Piece, Filled)
    ).

field_value(Field, Map, Value) :-
    ( cut_at(",", Field, Spelling, Default) -> true ; Spelling = Field ),
    atom_string(Name, Spelling),
    atom_chars(Name, [First|Others]),
    ( First == '_' -> true ; char_type(First, upper) ),
    forall(member(Char, Others), char_type(Char, csym)),
    (   memberchk(Name = Found, Map) -> Value = Found
    ;   nonvar(Default) -> Value = Default
    ;   existence_error(template_var, Name)
    ).

cut_at(Separator, Text, Front, Back) :-
    sub_string(Text, Before, _, After, Separator),
    !,
    sub_string(Text, 0, Before, _, Front),
    sub_string(Text, _, After, 0, Back).
