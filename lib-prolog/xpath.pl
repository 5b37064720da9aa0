/** <module> Finding parts of XML and HTML
Selects from the terms of `library(sgml)`, with paths that are modelled on XPath.

| Path | Selects |
|---|---|
| `Step` | A child |
| `/Step` | The element itself |
| `//Step` | The element or any descendant |
| `Path/Step`, `Path//Step` | The same, from what Path selects |

A step is a name, `*`, or `Namespace:Name`. It may have arguments, which apply from left to right:

| Argument | Meaning |
|---|---|
| `N`, `last`, `last-N`, `index(I)` | The position among the siblings of that name |
| `@Name`, `@Name(Conversion)` | An attribute's value. Conversions are `number`, `integer`, `float`, `string`, `atom`, `lower` and `upper` |
| `self`, `content`, `text`, `text(string)`, `normalize_space`, `number` | The element, its content, or its text |
| `Left = Right`, `contains(Text, Part)` | A test. `lower_case(Text)` and `upper_case(Text)` on the right convert the left |
| Another path | A test that it selects something |
*/
:- module(xpath,
          [ xpath/3, xpath_chk/3,
            op(400, fx, //), op(400, fx, /), op(200, fy, @)
          ]).

%!  xpath(+Content, +Path, ?Result) is nondet.
%   Path selects Result from an element or a list of content.
%
%       ?- xpath(element(a, [], [element(b, [], [t])]), b(text), Text).
%       Text = t.
xpath(Content, Path, Result) :-
    must_be(nonvar, Content),
    select_path(Path, Content, Found),
    Result = Found.

%!  xpath_chk(+Content, +Path, ?Result) is semidet.
%   The first such Result.
xpath_chk(Content, Path, Result) :-
    once(xpath(Content, Path, Result)).

select_path(//Step, Node, Result) =>
    step(Step, Name, Arguments),
    (   is_list(Node)
    ->  Top = Node
    ;   Top = [Node]
    ),
    descendant(Top, Name, Place, Element),
    foldl(argument(Place), Arguments, Element, Result).
select_path(/Step, Node, Result) =>
    step(Step, Name, Arguments),
    (   Name == self
    ->  true
    ;   named(Name, Node)
    ),
    foldl(argument(1/1), Arguments, Node, Result).
select_path(Path/Rest, Node, Result) =>
    select_path(Path, Node, Between),
    select_path(Rest, Between, Result).
select_path(Path//Step, Node, Result) =>
    select_path(Path, Node, Between),
    select_path(//Step, Between, Result).
select_path(Step, Node, Result) =>
    step(Step, Name, Arguments),
    (   Name == '.'
    ->  Element = Node,
        Place = 1/1
    ;   Node = element(_, _, Content),
        sibling(Content, Name, Place, Element)
    ),
    foldl(argument(Place), Arguments, Element, Result).

step(Step, Name, Arguments) :-
    (   var(Step)
    ->  Name = Step,
        Arguments = []
    ;   Step = Space:Local
    ->  step(Local, Inner, Arguments),
        Name = Space:Inner
    ;   Step =.. [Head|Arguments],
        (   Head == (*)
        ->  true
        ;   Name = Head
        )
    ).

named(Name, element(Name, _, _)).

%   Place is Index/Count, among the siblings that have the name.
sibling(Content, Name, Index/Count, Element) :-
    include(could_be_named(Name), Content, Elements),
    length(Elements, Count),
    nth1(Index, Elements, Element),
    named(Name, Element).

could_be_named(Name, Node) :-
    \+ \+ named(Name, Node).

descendant(Content, Name, Place, Element) :-
    (   sibling(Content, Name, Place, Element)
    ;   member(element(_, _, Inner), Content),
        descendant(Inner, Name, Place, Element)
    ).

argument(Place, Argument, Value0, Value) :-
    must_be(nonvar, Argument),
    (   position(Argument, Wanted)
    ->  at(Wanted, Place),
        Value = Value0
    ;   function(Argument)
    ->  value(Argument, Value0, Value)
    ;   test(Argument, Value0),
        Value = Value0
    ).

position(index(Wanted), Wanted).
position(last, last).
position(last-Back, last-Back).
position(Number, Number) :-
    integer(Number).

at(Wanted, Index/Count) :-
    (   Wanted == last
    ->  Index =:= Count
    ;   subsumes_term(last-_, Wanted)
    ->  Wanted = last-Back,
        Index =:= Count - Back
    ;   Wanted = Index
    ).

function(Term) :-
    nonvar(Term),
    memberchk(Term, [self, content, text, text(_), normalize_space, number, @_]).

value(self, Node, Node).
value(content, element(_, _, Content), Content).
value(text, Node, Text) :-
    phrase(texts(Node), Texts),
    atomic_list_concat(Texts, Text).
value(text(Type), Node, Text) :-
    value(text, Node, Atom),
    converted(Type, Atom, Text).
value(normalize_space, Node, Text) :-
    value(text, Node, Raw),
    normalize_space(atom(Text), Raw).
value(number, Node, Number) :-
    value(text, Node, Text),
    converted(number, Text, Number).
value(@Attribute, element(_, Attributes, _), Value) :-
    step(Attribute, Name, Conversions),
    (   ground(Name)
    ->  memberchk(Name=Text, Attributes)
    ;   member(Name=Text, Attributes)
    ),
    foldl(converted, Conversions, Text, Value).

texts(Node) -->
    (   { Node = element(_, _, Content) ; is_list(Node), Content = Node }
    ->  foldl(texts, Content)
    ;   { atomic(Node) }
    ->  [Node]
    ;   []
    ).

converted(atom, Text, Atom) => atom_string(Atom, Text).
converted(string, Text, String) => atom_string(Text, String).
converted(lower, Text, Lower) => downcase_atom(Text, Lower).
converted(upper, Text, Upper) => upcase_atom(Text, Upper).
converted(number, Text, Number) =>
    normalize_space(atom(Trimmed), Text),
    atom_number(Trimmed, Number).
converted(integer, Text, Integer) =>
    converted(number, Text, Number),
    Integer is integer(Number).
converted(float, Text, Float) =>
    converted(number, Text, Number),
    Float is float(Number).
converted(Other, _, _) =>
    domain_error(xpath_conversion, Other).

test(Left = Right, Node) =>
    operand(Left, Node, Value),
    (   nonvar(Right),
        memberchk(Right-Case, [lower_case(Text)-lower, upper_case(Text)-upper])
    ->  converted(Case, Value, Text)
    ;   Value = Right
    ).
test(contains(Whole, Part), Node) =>
    operand(Whole, Node, Text),
    operand(Part, Node, Sought),
    once(sub_atom(Text, _, _, _, Sought)).
test(Path, Node) =>
    select_path(Path, Node, _).

operand(Term, Node, Value) :-
    (   function(Term)
    ->  value(Term, Node, Value)
    ;   Value = Term
    ).
