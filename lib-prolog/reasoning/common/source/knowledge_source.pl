/** <module> Reading a knowledge base, and reporting its faults
A knowledge base comes from a file, or from a list of terms. Either way it becomes a list of
`Place-Term`, where Place is `File:Line` or `term(N)`. All its faults are reported together, as the
error `faulty_knowledge(Faults)` with a `fault(Place, Text)` for each.
*/
:- module('$common_source_knowledge_source',
          [knowledge_terms/4, syntax_module/2, fault//3, fault_unless//4, refuse_faults/1]).
:- use_module(library(reasoning/common/source/reading)).
:- use_module(library(reasoning/common/labels)).
:- meta_predicate fault_unless(0, +, +, +, ?, ?).

%!  syntax_module(+Operators, -Module) is det.
%   Module is new, and has the list of `op/3` terms Operators.
syntax_module(Operators, Module) :-
    repeat,
    gensym(knowledge_base_, Module),
    \+ current_module(Module),
    !,
    forall(member(op(Priority, Type, Name), Operators), op(Priority, Type, Module:Name)).

%!  knowledge_terms(+Source, +Module, -Terms, -Faults) is det.
%   Reads Source with the operators of Module, to which its `op/3` directives add. Faults are its
%   syntax errors.
knowledge_terms(Source, Module, Terms, Faults) :-
    (   is_list(Source)
    ->  findall(term(N)-term(Term, []), nth1(N, Source, Term), Placed)
    ;   absolute_file_name(Source, File, [extensions(['', kb, pl]), access(read)]),
        file_entries(File, Module, Entries),
        findall((File:Line)-Entry, member(Line-Entry, Entries), Placed)
    ),
    sorted_out(Placed, Terms, Faults, []).

sorted_out([], []) --> [].
sorted_out([Place-Entry|Entries], Terms) -->
    (   { Entry = fault(Formal) }
    ->  { message_to_string(error(Formal, _), Text), Terms = More },
        [fault(Place, Text)]
    ;   { Entry = term(Term, _), nonvar(Term) }
    ->  { Terms = [Place-Term|More] }
    ;   fault(Place, "a variable says nothing", []),
        { Terms = More }
    ),
    sorted_out(Entries, More).

%!  fault(+Place, +Format, +Arguments)// is det.
%!  fault_unless(:Condition, +Place, +Format, +Arguments)// is det.
fault(Place, Format, Arguments) -->
    { lettered_text(Format, Arguments, Text) },
    [fault(Place, Text)].

fault_unless(Condition, Place, Format, Arguments) -->
    (   { call(Condition) }
    ->  []
    ;   fault(Place, Format, Arguments)
    ).

%!  refuse_faults(+Faults) is det.
%   Raises the error for Faults, in the order of their places, unless there are none.
refuse_faults(Faults) :-
    (   Faults == []
    ->  true
    ;   list_to_set(Faults, Distinct),
        sort(1, @=<, Distinct, Sorted),
        throw(error(faulty_knowledge(Sorted), _))
    ).
