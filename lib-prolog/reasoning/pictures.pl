/** <module> Pictures of trees and graphs
Draws a labelled tree or a directed graph as text, as Graphviz DOT, or as SVG, for which it does its
own layout. A picture is one of:

- `tree(Label, Children)` or `tree(Label, Attributes, Children)`, where Children are trees;
- `graph(Nodes, Edges)`. A node is `node(Id, Label)` or `node(Id, Label, Attributes)`, where Id is
  any ground term. An edge is `From-To` or `edge(From, To, Attributes)`. An Id that only edges
  mention is its own label. Cycles are allowed.

A label is text, which may have several lines, or any other term, which is written as by `print/1`.
The attributes of a node are `note(Label)`, a remark in small print; `shape(Shape)`, with `rounded`
(the default), `box` or `ellipse`; `mark(Mark)`, with `success`, `failure`, `pruned` or `cut_off`,
which are spelled out, or `positive`, `negative` or `highlight`, which only give a colour; and, in a
tree, `edge(Label)` for the line from its parent. Those of an edge are `label(Label)`,
`style(dashed)` and `arrow(false)`.

A tree that would be very wide is drawn from left to right.

@autoload false
*/
:- module(pictures, [print_picture/1, print_picture/2, picture_string/3, save_picture/2]).
:- use_module(library(reasoning/pictures/figure)).
:- use_module(library(reasoning/pictures/text)).
:- use_module(library(reasoning/pictures/dot)).
:- use_module(library(reasoning/pictures/svg)).

%!  print_picture(+Picture) is det.
%!  print_picture(+Picture, +Format) is det.
%   Writes Picture to the current output. Format is `text` (the default), `dot` or `svg`.
%
%       ?- print_picture(tree(a, [tree(b, [mark(success)], []), tree(c, [])])).
%       a
%       +- b  [success]
%       `- c
print_picture(Picture) :-
    print_picture(Picture, text).

print_picture(Picture, Format) :-
    must_be(oneof([text, dot, svg]), Format),
    picture_figure(Picture, Figure),
    write_figure(Format, Figure).

write_figure(text, Figure) :- write_text(Figure).
write_figure(dot, Figure) :- write_dot(Figure).
write_figure(svg, Figure) :- write_svg(Figure).

%!  picture_string(+Picture, +Format, -String) is det.
%   String is what print_picture/2 writes.
picture_string(Picture, Format, String) :-
    with_output_to(string(String), print_picture(Picture, Format)).

%!  save_picture(+Picture, +File) is det.
%   Writes Picture to File, in the format that its extension names: `svg`, `dot`, `gv` or `txt`.
%   A faulty picture leaves the file as it was.
save_picture(Picture, File) :-
    file_name_extension(_, Written, File),
    downcase_atom(Written, Extension),
    (   extension_format(Extension, Format)
    ->  picture_string(Picture, Format, String)
    ;   throw(error(domain_error(picture_file, File),
                    context(save_picture/2, 'the name must end in .svg, .dot, .gv or .txt')))
    ),
    setup_call_cleanup(open(File, write, Out, [encoding(utf8)]), write(Out, String), close(Out)).

extension_format(svg, svg).
extension_format(dot, dot).
extension_format(gv, dot).
extension_format(txt, text).
