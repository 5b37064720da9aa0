/** <module> Checking a network and giving it its working form
The form is `network(Numbers, Nodes)`. Numbers maps a variable's name to its number, in the order of
declaration, and argument N of Nodes is `node(Name, Values, Parents, Children, Factor)`.
*/
:- module('$belief_network_model',
          [ term_declarations/2, declared_network/3, node/3, node_size/3, most_entries/1,
            node_fields/1
          ]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/ranges)).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/source/reading)).
:- use_module(library(reasoning/belief_network/factors)).

node_fields(node(name, values, parents, children, factor)).

% All the tables together must fit in the memory that a query has by default.
most_entries(5_000_000).

%!  node(+Network, +Number, -Node) is det.
%!  node_size(+Network, +Number, -Size) is det.
node(network(_, Nodes), Number, Node) :-
    arg(Number, Nodes, Node).

node_size(Network, Number, Size) :-
    node(Network, Number, node(_, Values, _, _, _)),
    length(Values, Size).

%!  term_declarations(+Source, -Declarations) is det.
%   Reads `variable/4` terms as the declarations that a BIF file would give.
term_declarations(Source, Declarations) :-
    syntax_module([], Module),
    knowledge_terms(Source, Module, Terms, Unreadable),
    foldl(term_declaration, Terms, Lists, Faults, Unreadable),
    refuse_faults(Faults),
    append(Lists, Declarations).

term_declaration(Place-Term, [Place-domain(Name, Values), Place-table(Name, Parents, Rows)]) -->
    (   { ground(Term),
          Term = variable(Name, Values, Parents, Table),
          maplist(is_list, [Values, Parents, Table]),
          term_rows(Table, Parents, Plain)
        }
    ->  { findall(Place-Row, member(Row, Plain), Rows) }
    ;   fault(Place, "expected variable(Name, Values, Parents, Table), but found ~q", [Term])
    ).

term_rows(Table, Parents, Rows) :-
    (   Parents == [],
        maplist(number, Table)
    ->  Rows = [[]-Table]
    ;   forall(member(Row, Table),
               (   Row = Values-Probabilities, is_list(Values), is_list(Probabilities)
               ;   Row = default(Probabilities), is_list(Probabilities)
               )),
        Rows = Table
    ).

%!  declared_network(+Declarations, +Origin, -Network) is det.
declared_network(Declarations, Origin, network(Numbers, Nodes)) :-
    findall(Name-(Place-Values), member(Place-domain(Name, Values), Declarations), Domains),
    findall(Name-table(Place, Parents, Rows),
            member(Place-table(Name, Parents, Rows), Declarations), Tables),
    findall(Name-domain(N, Values), nth1(N, Domains, Name-(_-Values)), Numbered),
    first_by_name(Numbered, DomainOf),
    first_by_name(Tables, TableOf),
    phrase(( fault_unless(Domains \== [], Origin, "there are no variables", []),
             repeats(Declarations),
             foldl(check_domain(TableOf), Domains),
             foldl(check_family(DomainOf), Tables)
           ), Faults),
    refuse_faults(Faults),
    foldl(checked_node(DomainOf, TableOf), Domains, NodeList, RowFaults, []),
    refuse_faults(RowFaults),
    Nodes =.. [nodes|NodeList],
    link_children(NodeList),
    refuse_cycle(Nodes, TableOf),
    map_assoc(arg(1), DomainOf, Numbers).

first_by_name(Pairs, Assoc) :-
    sort(1, @<, Pairs, Distinct),
    list_to_assoc(Distinct, Assoc).

repeats(Declarations, Faults, Rest) :-
    findall(Kind-Name-Place,
            ( member(Place-Declaration, Declarations), Declaration =.. [Kind, Name|_] ),
            Keyed),
    keysort(Keyed, Sorted),
    findall(Fault,
            ( nextto(Kind-Name-_, Kind-Name-Place, Sorted),
              fault(Place, "~q has a second ~w", [Name, Kind], [Fault], [])
            ),
            Faults, Rest).

check_domain(TableOf, Name-(Place-Values)) -->
    fault_unless(Values \== [], Place, "~q has no values", [Name]),
    fault_unless(is_set(Values), Place, "~q has the same value twice", [Name]),
    fault_unless(get_assoc(Name, TableOf, _), Place, "~q has no table", [Name]).

check_family(DomainOf, Name-table(Place, Parents, _)) -->
    fault_unless(is_set(Parents), Place, "~q has the same parent twice", [Name]),
    fault_unless(\+ memberchk(Name, Parents), Place, "~q is its own parent, a cycle", [Name]),
    foldl(check_declared(DomainOf, Place), [Name|Parents]).

check_declared(DomainOf, Place, Name) -->
    fault_unless(get_assoc(Name, DomainOf, _), Place, "the variable ~q is not declared", [Name]).

checked_node(DomainOf, TableOf, Name-_, node(Name, Values, Parents, _, Factor), Faults, Rest) :-
    get_assoc(Name, DomainOf, domain(N, Values)),
    get_assoc(Name, TableOf, table(Place, ParentNames, Rows)),
    maplist(domain(DomainOf), ParentNames, Parents, Domains),
    length(Values, Size),
    maplist(length, Domains, Sizes),
    foldl(times, Sizes, Size, Entries),
    Shape = shape(Name, Size, ParentNames, Domains, Entries),
    most_entries(Most),
    (   Entries > Most
    ->  fault(Place, "the table of ~q has over ~D entries", [Name, Most], Own, [])
    ;   foldl(row_entries(Shape), Rows, Lists, Own, Own1),
        overridden(Rows, Lists, Pairs),
        first_by_name(Pairs, RowOf),
        (   nonvar(Own)
        ->  Own1 = []
        ;   check_rows(Shape, Place, Pairs, RowOf, Own1, [])
        )
    ),
    append(Own, Rest, Faults),
    (   Own == []
    ->  pairs_keys_values(Family, [N|Parents], [Size|Sizes]),
        keysort(Family, Sorted),
        pairs_keys_values(Sorted, Variables, VariableSizes),
        tabulated(Variables, VariableSizes, entry(N, Parents, RowOf), Factor)
    ;   true
    ).

% Beside a flat table, a row of its own replaces the table's.
overridden(Rows, Lists, Pairs) :-
    (   findall(N, nth1(N, Rows, _-flat(_)), [Only])
    ->  nth1(Only, Lists, Flat, Others),
        append(Others, Own),
        first_by_name(Own, Given),
        exclude(has_key_in(Given), Flat, Kept),
        append(Own, Kept, Pairs)
    ;   append(Lists, Pairs)
    ).

has_key_in(Assoc, Key-_) :-
    get_assoc(Key, Assoc, _).

domain(DomainOf, Name, N, Values) :-
    get_assoc(Name, DomainOf, domain(N, Values)).

times(X, Y, Z) :- Z is X * Y.

% Entries pair `default`, or the indexes of the parents' values, with a row.
row_entries(Shape, Place-default(Given), [default-Row]) -->
    !,
    distribution(Shape, Place, Given, Row).
row_entries(Shape, Place-flat(Given), Entries) -->
    !,
    { Shape = shape(Name, Size, _, Domains, Needed),
      length(Given, Count)
    },
    (   { Count =:= Needed }
    ->  { findall(Indexes, maplist(index, Domains, _, Indexes), Keys),
          Array =.. [entries|Given],
          Stride is Needed // Size,
          findall(Column, ( between(1, Stride, K), column(Array, K, Stride, Size, Column) ),
                  Columns),
          pairs_keys_values(Entries, Keys, Rows)
        },
        foldl(distribution(Shape, Place), Columns, Rows)
    ;   fault(Place, "the table of ~q needs ~d numbers, not ~d", [Name, Needed, Count]),
        { Entries = [] }
    ).
row_entries(Shape, Place-(Values-Given), [Indexes-Row]) -->
    { Shape = shape(Name, _, Parents, Domains, _) },
    fault_unless(maplist(index, Domains, Values, Indexes), Place,
                 "in the table of ~q, ~q are not values of ~q", [Name, Values, Parents]),
    distribution(Shape, Place, Given, Row).

index(Domain, Value, Index) :-
    nth1(Index, Domain, Value).

% In a flat table the variable's own value changes slowest.
column(Array, K, Stride, Size, Column) :-
    findall(P, ( between(1, Size, I), At is K + (I - 1) * Stride, arg(At, Array, P) ), Column).

distribution(shape(Name, Size, _, _, _), Place, Given, Row) -->
    (   { \+ length(Given, Size) }
    ->  fault(Place, "a row of ~q needs ~d probabilities, but is ~q", [Name, Size, Given])
    ;   { member(P, Given), \+ is_within(0, 1, P) }
    ->  fault(Place, "in the table of ~q, ~q is not from 0 to 1", [Name, P])
    ;   { sum_list(Given, Sum) },
        (   { sums_to_one(Given) }
        ->  { findall(Q, ( member(P, Given), Q is float(P) / Sum ), Row) }
        ;   fault(Place, "a row of ~q sums to ~4f, not to 1", [Name, Sum])
        )
    ).

check_rows(shape(Name, _, Parents, Domains, _), Place, Pairs, RowOf) -->
    { assoc_to_keys(RowOf, Keys) },
    fault_unless(same_length(Keys, Pairs), Place, "the table of ~q has a row twice", [Name]),
    (   { \+ get_assoc(default, RowOf, _),
          maplist(index, Domains, Values, Indexes),
          \+ get_assoc(Indexes, RowOf, _)
        }
    ->  fault(Place, "the table of ~q is incomplete: it has no row for ~q = ~q",
              [Name, Parents, Values])
    ;   []
    ).

entry(N, Parents, RowOf, Chosen, Probability) :-
    maplist(chosen(Chosen), [N|Parents], [Index|Key]),
    (   get_assoc(Key, RowOf, Row)
    ->  true
    ;   get_assoc(default, RowOf, Row)
    ),
    nth1(Index, Row, Probability).

chosen(Chosen, Variable, Index) :-
    memberchk(Variable-Index, Chosen).

link_children(NodeList) :-
    findall(Parent-N, ( nth1(N, NodeList, node(_, _, Parents, _, _)), member(Parent, Parents) ),
            Arcs),
    length(NodeList, Count),
    neighbour_array(Count, Arcs, Array),
    Array =.. [_|Children],
    maplist(arg(children of node), NodeList, Children).

refuse_cycle(Nodes, TableOf) :-
    functor(Nodes, _, Count),
    functor(Marks, marks, Count),
    numlist(1, Count, All),
    maplist(ascend(Nodes, Marks, TableOf, []), All).

% A node's mark is `open(Done)`, where Done is bound once all its ancestors have been seen.
ascend(Nodes, Marks, TableOf, Path, N) :-
    arg(N, Marks, Mark),
    arg(N, Nodes, node(Name, _, Parents, _, _)),
    (   var(Mark)
    ->  Mark = open(Done),
        maplist(ascend(Nodes, Marks, TableOf, [Name|Path]), Parents),
        Done = true
    ;   Mark == open(true)
    ->  true
    ;   once(append(Between, [Name|_], Path)),
        append([Name|Between], [Name], Cycle),
        maplist(term_to_atom, Cycle, Words),
        atomic_list_concat(Words, ' -> ', Text),
        get_assoc(Name, TableOf, table(Place, _, _)),
        fault(Place, "the network has a cycle: ~w", [Text], Faults, []),
        refuse_faults(Faults)
    ).
