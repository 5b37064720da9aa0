/** <module> HTML in quasi-quotations
The text is parsed as the clause is read, so the values of variables never become markup.
*/
:- module('$http_html_write_quotations', [quoted_content/4]).

:- use_module(library(quasi_quotations)).
:- use_module(library(sgml)).

%!  quoted_content(+Quotation, +Variables, +Names, -Content) is det.
%   Names has `Name=Variable` for each variable of the clause, of which only Variables are put in.
quoted_content(Quotation, Variables, Names, Content) :-
    with_quasi_quotation_input(Quotation, In, load_html(stream(In), Nodes, [])),
    include(names_one_of(Variables), Names, Wanted),
    maplist(filled_node(Wanted), Nodes, Content).

names_one_of(Variables, _=Variable) :-
    contains_var(Variable, Variables).

filled_node(Names, Node, Filled) :-
    (   Node = element(Tag, Attributes0, Content0)
    ->  maplist(filled_attribute(Names), Attributes0, Attributes),
        (   Content0 = [Name], memberchk(Name=Variable, Names)
        ->  Content = [Variable]
        ;   maplist(filled_node(Names), Content0, Content)
        ),
        Filled = element(Tag, Attributes, Content)
    ;   Filled = Node
    ).

filled_attribute(Names, Attribute=Text, Attribute=Value) :-
    (   memberchk(Text=Variable, Names) -> Value = Variable ; Value = Text ).
