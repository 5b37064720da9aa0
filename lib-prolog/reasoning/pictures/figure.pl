/** <module> Pictures in the form that the writers take
A figure is a checked picture whose labels are strings and whose defaults are filled in:

    branch(Look, EdgeLabel, Branches)
    network(Looks, Arcs)        with arc(From, To, Label, Style), by position in Looks from 1
    look(Label, Note, Shape, Mark)

A style is `solid`, `dashed`, or `headless(Style)` for a line with no arrow. An absent label or note
is the empty string.
*/
:- module('$pictures_figure',
          [ picture_figure/2, wrapped_lines/2, look_lines/3, mark_colours/3, mark_word/2,
            is_xml_character/1
          ]).

%!  picture_figure(+Picture, -Figure) is det.
picture_figure(Picture, Figure) :-
    must_be(acyclic, Picture),
    copy_term_nat(Picture, Named),
    numbervars(Named, 0, _),
    (   Named = graph(Nodes, Edges)
    ->  network(Nodes, Edges, Figure)
    ;   must_be(nonvar, Picture),
        branch(Named, Figure)
    ).

branch(Tree, branch(Look, Edge, Branches)) :-
    (   Tree = tree(Label, Children)
    ->  Attributes = []
    ;   Tree = tree(Label, Attributes, Children)
    ->  true
    ;   type_error(picture, Tree)
    ),
    look(Label, Attributes, Look),
    attribute_text(edge, Attributes, Edge),
    must_be(list, Children),
    maplist(branch, Children, Branches).

look(Label, Attributes, look(Text, Note, Shape, Mark)) :-
    must_be(list, Attributes),
    label_text(Label, Text),
    attribute_text(note, Attributes, Note),
    attribute_choice(shape, Attributes, [rounded, box, ellipse], Shape),
    findall(Known, mark_colours(Known, _, _), Marks),
    attribute_choice(mark, Attributes, Marks, Mark).

attribute_text(Name, Attributes, Text) :-
    Attribute =.. [Name, Label],
    (   memberchk(Attribute, Attributes)
    ->  label_text(Label, Text)
    ;   Text = ""
    ).

attribute_choice(Name, Attributes, [Default|Others], Value) :-
    Attribute =.. [Name, Value],
    (   memberchk(Attribute, Attributes)
    ->  must_be(oneof([Default|Others]), Value)
    ;   Value = Default
    ).

label_text(Label, Text) :-
    (   atomic(Label)
    ->  format(string(Text), "~w", [Label])
    ;   format(string(Text), "~W",
               [Label, [quoted(true), numbervars(true), spacing(next_argument)]])
    ).

network(Nodes, Edges, network(Looks, Arcs)) :-
    must_be(list, Nodes),
    must_be(list, Edges),
    empty_assoc(Empty),
    foldl(declared_node, Nodes, known(Empty, 0, Looks), Known),
    foldl(arc, Edges, Arcs, Known, known(_, _, [])).

declared_node(Node, Known0, Known) :-
    (   Node = node(Id, Label)
    ->  Attributes = []
    ;   Node = node(Id, Label, Attributes)
    ->  true
    ;   type_error(picture_node, Node)
    ),
    (   Known0 = known(Numbers, _, _),
        get_assoc(Id, Numbers, _)
    ->  permission_error(redeclare, picture_node, Id)
    ;   new_node(Id, Label, Attributes, _, Known0, Known)
    ).

new_node(Id, Label, Attributes, N, known(Numbers0, N0, [Look|Looks]), known(Numbers, N, Looks)) :-
    N is N0 + 1,
    put_assoc(Id, Numbers0, N, Numbers),
    look(Label, Attributes, Look).

arc(Edge, arc(From, To, Label, Style), Known0, Known) :-
    (   Edge = Tail-Head
    ->  Attributes = []
    ;   Edge = edge(Tail, Head, Attributes)
    ->  must_be(list, Attributes)
    ;   type_error(picture_edge, Edge)
    ),
    node_number(Tail, From, Known0, Known1),
    node_number(Head, To, Known1, Known),
    attribute_text(label, Attributes, Label),
    attribute_choice(style, Attributes, [solid, dashed], Line),
    attribute_choice(arrow, Attributes, [true, false], Arrow),
    ( Arrow == true -> Style = Line ; Style = headless(Line) ).

node_number(Id, Number, Known0, Known) :-
    (   Known0 = known(Numbers, _, _),
        get_assoc(Id, Numbers, Number)
    ->  Known = Known0
    ;   new_node(Id, Id, [], Number, Known0, Known)
    ).

%!  wrapped_lines(+Text, -Lines) is det.
%   Lines are those of Text, broken at spaces where they would make a node too wide.
wrapped_lines("", []) :- !.
wrapped_lines(Text, Lines) :-
    split_string(Text, "\n", "\r", Given),
    foldl(wrapped(0), Given, Lines, []).

widest_line(48).

wrapped(Start, Text, [Line|Lines], Rest) :-
    widest_line(Widest),
    (   sub_string(Text, Start, Widest, After, Window),
        After > 0
    ->  break_column(Window, Widest, Length, Skipped),
        sub_string(Window, 0, Length, _, Line),
        Next is Start + Length + Skipped,
        wrapped(Next, Text, Lines, Rest)
    ;   sub_string(Text, Start, _, 0, Line),
        Lines = Rest
    ).

break_column(Window, Widest, Length, Skipped) :-
    (   aggregate_all(max(Column), sub_string(Window, Column, 1, _, " "), Length),
        Length > 0
    ->  Skipped = 1
    ;   Length = Widest,
        Skipped = 0
    ).

%!  mark_colours(?Mark, ?Fill, ?Stroke).
mark_colours(none, '#f6f8fa', '#57606a').
mark_colours(success, '#dafbe1', '#1a7f37').
mark_colours(failure, '#ffebe9', '#cf222e').
mark_colours(pruned, '#ffffff', '#8c959f').
mark_colours(cut_off, '#fff8c5', '#9a6700').
mark_colours(highlight, '#ddf4ff', '#0969da').
mark_colours(positive, '#dafbe1', '#1a7f37').
mark_colours(negative, '#ffebe9', '#cf222e').

%!  mark_word(?Mark, ?Word).
%   The marks that carry a meaning are also spelled out, so that none depends on colour alone.
mark_word(success, "success").
mark_word(failure, "failure").
mark_word(pruned, "pruned").
mark_word(cut_off, "cut off").

%!  look_lines(+Look, -Lines, -SmallLines) is det.
%   What a drawn node says: its label, and in small print its note and its mark.
look_lines(look(Label, Note, _, Mark), Lines, Small) :-
    wrapped_lines(Label, Lines),
    wrapped_lines(Note, Notes),
    (   mark_word(Mark, Word),
        Word \== Label
    ->  append(Notes, [Word], Small)
    ;   Small = Notes
    ).

%!  is_xml_character(+Code) is semidet.
%   Code may stand in a line of an SVG file, whether Hornbeam or Graphviz makes it. XML 1.0 has no
%   way at all to write the others.
is_xml_character(Code) :-
    (   Code =:= 9
    ;   between(32, 0xD7FF, Code)
    ;   between(0xE000, 0xFFFD, Code)
    ;   Code >= 0x10000
    ),
    !.
