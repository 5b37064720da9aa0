/** <module> Pictures as text
A tree is indented, and a graph is a list of its nodes, each with the edges that leave it. The lines
are drawn in ASCII, which every terminal and log shows alike.
*/
:- module('$pictures_text', [write_text/1]).
:- use_module(library(reasoning/pictures/figure)).

%!  write_text(+Figure) is det.
write_text(branch(Look, Edge, Branches)) :-
    write_branch(branch(Look, Edge, Branches), "", "").
write_text(network(Looks, Arcs)) :-
    Nodes =.. [nodes|Looks],
    findall(From-arc(To, Label, Style), member(arc(From, To, Label, Style), Arcs), Keyed),
    keysort(Keyed, Sorted),
    foldl(write_node(Nodes), Looks, 1-Sorted, _).

write_branch(branch(Look, Edge, Branches), First, Indent) :-
    write(First),
    (   Edge == ""
    ->  true
    ;   one_line(Edge, Line),
        format("{~w} ", [Line])
    ),
    write_look(Look, Indent),
    write_branches(Branches, Indent).

write_branches([], _).
write_branches([Branch|Branches], Indent) :-
    (   Branches == []
    ->  Joint = "`- ", Bar = "   "
    ;   Joint = "+- ", Bar = "|  "
    ),
    string_concat(Indent, Joint, First),
    string_concat(Indent, Bar, Deeper),
    write_branch(Branch, First, Deeper),
    write_branches(Branches, Indent).

write_look(look(Label, Note, _, Mark), Indent) :-
    split_string(Label, "\n", "\r", [Line|Lines]),
    write(Line),
    forall(member(Next, Lines), format("~n~w~w", [Indent, Next])),
    (   mark_word(Mark, Word),
        Word \== Label
    ->  format("  [~w]", [Word])
    ;   true
    ),
    (   Note == ""
    ->  nl
    ;   one_line(Note, Remark),
        format("  % ~w~n", [Remark])
    ).

write_node(Nodes, Look, N-Arcs0, Next-Arcs) :-
    write_look(Look, ""),
    write_arcs(Arcs0, N, Nodes, Arcs),
    Next is N + 1.

write_arcs([From-arc(To, Label, Style)|Arcs0], From, Nodes, Arcs) :-
    !,
    arg(To, Nodes, look(Target, _, _, _)),
    one_line(Target, Name),
    shaft(Style, Shaft, Head),
    (   Label == ""
    ->  format("  ~w~w ~w~n", [Shaft, Head, Name])
    ;   one_line(Label, Line),
        format("  ~w ~w ~w~w ~w~n", [Shaft, Line, Shaft, Head, Name])
    ),
    write_arcs(Arcs0, From, Nodes, Arcs).
write_arcs(Arcs, _, _, Arcs).

shaft(solid, "--", ">").
shaft(dashed, "..", ">").
shaft(headless(Style), Shaft, "") :- shaft(Style, Shaft, _).

one_line(Text, Line) :-
    split_string(Text, "\n", "\r", Parts),
    atomic_list_concat(Parts, ' ', Line).
