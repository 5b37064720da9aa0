/** <module> The statements of Turtle and TriG
A context is what earlier statements have set: `context(Names, Nodes, Graphs)`. Names is
`names(Base, Prefixes)`, and Nodes is `nodes(Prefix, Count, Labels)`. Graphs is
`graphs(Format, Default, Open)`, in which a graph is `named(Name)` or `unnamed`, and Open may also
be `closed`. A fault is thrown as `turtle_fault(Formal, Place)`.
*/
:- module('$semweb_turtle_statements',
          [first_context/4, context_names/3, statement/4, after_fault/3]).

%!  first_context(+Base, +Format, +Options, -Context) is det.
%   Context is that of the first statement.
first_context(Base, Format, Options, context(names(Base, Empty), Nodes, Graphs)) :-
    empty_assoc(Empty),
    option(anon_prefix(Prefix), Options, _),
    Nodes = nodes(Prefix, 0, Empty),
    (   option(graph(Name), Options) -> Default = named(Name) ; Default = unnamed ),
    Graphs = graphs(Format, Default, closed).

%!  context_names(+Context, -Base, -Prefixes) is det.
%   Prefixes are the pairs `Prefix-IRI` of Context, without the empty prefix.
context_names(context(names(Base, Table), _, _), Base, Prefixes) :-
    assoc_to_list(Table, All),
    (   selectchk(''-_, All, Prefixes) -> true ; Prefixes = All ).

%!  after_fault(+Tokens, +Before, -After) is det.
%   After is the context once a faulty statement is skipped. Its brace still counts.
after_fault(Tokens, context(Names, Nodes, graphs(Format, Default, Open)), After) :-
    last(Tokens, Mark-_),
    (   memberchk(Mark-Next, ['{'-Default, '}'-closed]) -> true ; Next = Open ),
    After = context(Names, Nodes, graphs(Format, Default, Next)).

%!  statement(+Tokens, +Before, -After, -Triples) is det.
%   Triples are what the statement says, and it changes the context from Before to After.
statement(Tokens, context(Names0, Nodes0, Graphs0), context(Names, Nodes, Graphs), Triples) :-
    (   directive(Names0, Names, Tokens, _)
    ->  Nodes-Graphs-Triples = Nodes0-Graphs0-[]
    ;   Names = Names0,
        (   last(Tokens, '{'-_)
        ->  Triples = [],
            opening(Names, Nodes0-Graphs0, Nodes-Graphs, Tokens, _)
        ;   triples(Names, Nodes0-Plain, Nodes-[], Tokens, Rest),
            ending(Plain, Graphs0, Graphs, Rest, _),
            Tokens = [_-at(Line, _, _)|_],
            in_graph(Graphs0, Line, Plain, Triples)
        )
    ).

directive(Before, After) -->
    (   [at(Keyword)-_]
    ->  declaration(Keyword, Before, After),
        expect('.', "a full stop")
    ;   [word(Word)-_],
        { downcase_atom(Word, Keyword) },
        declaration(Keyword, Before, After)
    ).

declaration(prefix, names(Base, Before), names(Base, After)) -->
    expect(name(Prefix, ''), "a prefix that ends in a colon"),
    expect(iri(Text), "an IRI"),
    { absolute(Text, Base, IRI), put_assoc(Prefix, Before, IRI, After) }.
declaration(base, names(Old, Prefixes), names(New, Prefixes)) -->
    expect(iri(Text), "an IRI"),
    { absolute(Text, Old, New) }.

opening(Names, Nodes0-graphs(Format, Default, Open), Nodes-graphs(Format, Default, Graph)) -->
    (   { Open == closed } -> [] ; unexpected("a triple, since graphs do not nest") ),
    (   [word(Word)-_], { downcase_atom(Word, graph) } -> [] ; [] ),
    (   ['{'-_]
    ->  { Graph-Nodes = Default-Nodes0 }
    ;   (   ['['-_, ']'-_] -> { new_node(Name, Nodes0, Nodes) }
        ;   resource(Names, Name, Nodes0, Nodes) -> []
        ;   unexpected("the name of a graph")
        ),
        (   [(=)-_] -> [] ; [] ),
        expect('{', "a brace after the name of the graph"),
        { named_graph(Format, Name, Default, Graph) }
    ).

named_graph(Format, Name, Default, Graph) :-
    (   Format == turtle
    ->  print_message(warning, format("Turtle has no graphs, so the name ~q is dropped", [Name])),
        Graph = Default
    ;   Graph = named(Name)
    ).

ending(Triples, graphs(Format, Default, Open), graphs(Format, Default, Next)) -->
    (   { Triples \== [] }, ['.'-_] -> { Next = Open }
    ;   { Open \== closed }, ['}'-_] -> { Next = closed }
    ;   { Open == closed, Triples == [] }, [end-_] -> { Next = Open }
    ;   { Triples \== [] } -> unexpected("a full stop, a semicolon or a comma")
    ;   { Open \== closed } -> unexpected("a subject or a closing brace")
    ;   unexpected("a subject")
    ).

in_graph(graphs(_, Default, Open), Line, Plain, Triples) :-
    (   ( Open = named(Name) ; Open == closed, Default = named(Name) )
    ->  maplist(quad(Name:Line), Plain, Triples)
    ;   Triples = Plain
    ).

quad(Graph, rdf(S, P, O), rdf(S, P, O, Graph)).

% These rules pass on a state Nodes-Triples, in which Triples is the open end of their list.
triples(Names, S0, S) -->
    (   \+ ['['-_, ']'-_], ['['-_]
    ->  bracketed(Names, Subject, S0, S1),
        (   verb(Names, Verb) -> objects(Names, Subject, Verb, S1, S) ; { S = S1 } )
    ;   node(Names, Subject, S0, S1)
    ->  properties(Names, Subject, S1, S)
    ;   { S = S0 }
    ).

properties(Names, Subject, S0, S) -->
    (   verb(Names, Verb) -> objects(Names, Subject, Verb, S0, S) ; unexpected("a predicate") ).

objects(Names, Subject, Verb, S0, S) -->
    object(Names, Object, S0, Nodes-[rdf(Subject, Verb, Object)|Triples]),
    (   [(',')-_]
    ->  objects(Names, Subject, Verb, Nodes-Triples, S)
    ;   semicolons,
        verb(Names, Next)
    ->  objects(Names, Subject, Next, Nodes-Triples, S)
    ;   (   semicolons -> [] ; [] ),
        { S = Nodes-Triples }
    ).

semicolons -->
    [(;)-_],
    (   semicolons -> [] ; [] ).

verb(Names, Verb) -->
    (   [word(a)-_] -> { rdf(type, Verb) } ; iri(Names, Verb) ).

object(Names, Object, S0, S) -->
    (   node(Names, Object, S0, S) -> []
    ;   literal(Names, Value) -> { Object = literal(Value), S = S0 }
    ;   unexpected("an object")
    ).

node(Names, Node, Nodes0-Triples, S) -->
    (   resource(Names, Node, Nodes0, Nodes) -> { S = Nodes-Triples }
    ;   ['['-_] -> bracketed(Names, Node, Nodes0-Triples, S)
    ;   ['('-_],
        collection(Names, Node, Nodes0-Triples, S)
    ).

bracketed(Names, Node, Nodes0-Triples, S) -->
    { new_node(Node, Nodes0, Nodes) },
    (   [']'-_]
    ->  { S = Nodes-Triples }
    ;   properties(Names, Node, Nodes-Triples, S),
        expect(']', "a closing bracket")
    ).

collection(Names, Cell, Nodes0-Triples, S) -->
    (   [')'-_]
    ->  { rdf(nil, Cell), S = Nodes0-Triples }
    ;   { new_node(Cell, Nodes0, Nodes1), rdf(first, First), rdf(rest, Rest) },
        object(Names, Item, Nodes1-Triples,
               Nodes-[rdf(Cell, First, Item), rdf(Cell, Rest, Next)|More]),
        collection(Names, Next, Nodes-More, S)
    ).

resource(Names, Node, Nodes0, Nodes) -->
    (   [label(Label)-_]
    ->  { labelled_node(Label, Node, Nodes0, Nodes) }
    ;   iri(Names, Node),
        { Nodes = Nodes0 }
    ).

iri(names(Base, Prefixes), IRI) -->
    (   [iri(Text)-_]
    ->  { absolute(Text, Base, IRI) }
    ;   [name(Prefix, Local)-Place],
        {   get_assoc(Prefix, Prefixes, Start)
        ->  atom_concat(Start, Local, IRI)
        ;   throw(turtle_fault(existence_error(turtle_prefix, Prefix), Place))
        }
    ).

literal(Names, Value) -->
    (   [string(Text)-_]
    ->  (   [at(Tag)-_] -> { Value = lang(Tag, Text) }
        ;   ['^^'-_]
        ->  (   iri(Names, Type) -> { Value = type(Type, Text) } ; unexpected("a datatype") )
        ;   { Value = Text }
        )
    ;   (   [number(Name, Text)-_]
        ->  []
        ;   [word(Text)-_],
            { memberchk(Text, [true, false]), Name = boolean }
        ),
        { atom_concat('http://www.w3.org/2001/XMLSchema#', Name, Type), Value = type(Type, Text) }
    ).

rdf(Name, IRI) :-
    atom_concat('http://www.w3.org/1999/02/22-rdf-syntax-ns#', Name, IRI).

absolute(Text, Base, IRI) :-
    (   uri_is_global(Text) -> IRI = Text ; uri_resolve(Text, Base, IRI) ).

new_node(Node, nodes(Prefix, Before, Labels), nodes(Prefix, Count, Labels)) :-
    Count is Before + 1,
    (   atomic(Prefix) -> atom_concat(Prefix, Count, Node) ; Node = node(Count) ).

labelled_node(Label, Node, Before, After) :-
    Before = nodes(_, _, Known),
    (   get_assoc(Label, Known, Node)
    ->  After = Before
    ;   new_node(Node, Before, nodes(Prefix, Count, _)),
        put_assoc(Label, Known, Node, Labels),
        After = nodes(Prefix, Count, Labels)
    ).

expect(Token, Description) -->
    (   [Token-_] -> [] ; unexpected(Description) ).

unexpected(Description) -->
    [Token-Place],
    {   (   Token = fault(Cause) -> true ; format(atom(Cause), "expected ~w", [Description]) ),
        throw(turtle_fault(syntax_error(Cause), Place))
    }.
