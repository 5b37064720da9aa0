/** <module> Sequences that an automaton accepts
Each step of the automaton is a table constraint on its states and its label.

@autoload false
*/
:- module(clpfd_automata, [automaton/3, automaton/8]).

:- use_module(library(clpfd/arithmetic)).
:- use_module(library(clpfd/global)).

%!  automaton(+Vars, +Nodes, +Arcs) is semidet.
%   Vars label a path from a source to a sink. Nodes lists `source(Node)` and `sink(Node)`, and each
%   of Arcs is `arc(From, Integer, To)`.
automaton(Vars, Nodes, Arcs) :-
    automaton(Vars, _, Vars, Nodes, Arcs, [], [], _).

%!  automaton(?Sequence, ?Template, +Vars, +Nodes, +Arcs, +Counters, +Initial, ?Final) is semidet.
%   As `automaton/3`, with variables in Counters that go from the values Initial to Final. Taking
%   `arc(From, Integer, To, Exprs)` sets them to Exprs, in which the variables of Template stand for
%   the parts of that step's item of Sequence.
automaton(Sequence, Template, Vars, Nodes, Arcs, Counters, Initial, Final) :-
    maplist(must_be(list), [Vars, Nodes, Arcs, Counters, Initial]),
    ( var(Sequence) -> Sequence = Vars ; must_be(list, Sequence) ),
    findall(Name, node_name(Nodes, Arcs, Name), Found),
    sort(Found, Names),
    foldl(numbered, Names, Numbered, 1, _),
    list_to_assoc(Numbered, Numbers),
    foldl(transition(Numbers, Counters), Arcs, Transitions, 1, _),
    pairs_keys_values(Transitions, Rows, Updates),
    end_state(source, Nodes, Numbers, Start),
    end_state(sink, Nodes, Numbers, End),
    foldl(step(Rows, Template-Counters-Updates), Sequence, Vars, Start-Initial, End-Final).

node_name(Nodes, _, Name) :- member(Node, Nodes), arg(1, Node, Name).
node_name(_, Arcs, Name) :- member(Arc, Arcs), ( arg(1, Arc, Name) ; arg(3, Arc, Name) ).

numbered(Name, Name-Number, Number, Next) :- Next is Number + 1.

transition(Numbers, Counters, Arc, [Number, Source, Label, Target]-Exprs, Number, Next) :-
    (   Arc = arc(From, Label, To) -> Exprs = Counters
    ;   Arc = arc(From, Label, To, Exprs) -> true
    ;   domain_error(automaton_arc, Arc)
    ),
    get_assoc(From, Numbers, Source),
    get_assoc(To, Numbers, Target),
    Next is Number + 1.

end_state(Kind, Nodes, Numbers, State) :-
    Node =.. [Kind, Name],
    findall([Number], ( member(Node, Nodes), get_assoc(Name, Numbers, Number) ), States),
    tuples_in([[State]], States).

step(Rows, Counting, Item, Var, From-Before, To-After) :-
    tuples_in([[Taken, From, Var, To]], Rows),
    copy_term_nat(Counting, Item-Before-Updates),
    same_length(Before, After),
    transpose(Updates, ByCounter),
    maplist(update(Taken), ByCounter, After).

update(Taken, Exprs, Counter) :-
    maplist(#=, Values, Exprs),
    element(Taken, Values, Counter).
