/** <module> Old names
Names from earlier releases of SWI-Prolog that programs still call.
*/
:- module(backcomp, [concat/3, concat_atom/2, concat_atom/3, string_to_list/2, string_to_atom/2,
                     checklist/2, sublist/3, flush/0, merge/3, sformat/2, sformat/3, feature/2,
                     set_feature/2, hash_term/2, merge_set/3, write_ln/1, proper_list/1,
                     free_variables/2, substring/4, 'C'/3, displayq/1, index/1,
                     setup_and_call_cleanup/3, setup_and_call_cleanup/4, current_module/2,
                     export_list/2, set_base_module/1, at_initialization/1, lock_predicate/2,
                     unlock_predicate/2, read_variables/2, read_variables/3, displayq/2,
                     current_thread/2, current_mutex/3]).

:- meta_predicate
    checklist(1, ?), sublist(1, +, -), setup_and_call_cleanup(0, 0, 0),
    setup_and_call_cleanup(0, 0, ?, 0), set_base_module(:), at_initialization(0),
    lock_predicate(:, +), unlock_predicate(:, +).

%!  concat(?A, ?B, ?AB) is nondet.
%   The same as atom_concat/3.
concat(A, B, AB) :-
    atom_concat(A, B, AB).

%!  concat_atom(+Parts, -Atom) is det.
%!  concat_atom(?Parts, +Separator, ?Atom) is det.
%   The same as atomic_list_concat/2 and atomic_list_concat/3.
concat_atom(Parts, Atom) :-
    atomic_list_concat(Parts, Atom).

concat_atom(Parts, Separator, Atom) :-
    atomic_list_concat(Parts, Separator, Atom).

%!  string_to_list(?String, ?Codes) is det.
%   The same as string_codes/2.
string_to_list(String, Codes) :-
    string_codes(String, Codes).

%!  string_to_atom(?String, ?Atom) is det.
%   The same as `atom_string(Atom, String)`.
string_to_atom(String, Atom) :-
    atom_string(Atom, String).

%!  checklist(:Goal, ?List) is nondet.
%   The same as maplist/2.
checklist(Goal, List) :-
    maplist(Goal, List).

%!  sublist(:Goal, +List, -Included) is det.
%   The same as include/3.
sublist(Goal, List, Included) :-
    include(Goal, List, Included).

%!  flush is det.
%   The same as flush_output/0.
flush :-
    flush_output.

%!  merge(+Sorted1, +Sorted2, -Sorted) is det.
%   Sorted holds the items of both sorted lists, with their duplicates.
merge(Sorted1, Sorted2, Sorted) :-
    append(Sorted1, Sorted2, Both),
    msort(Both, Sorted).

%!  merge_set(+Set1, +Set2, -Set) is det.
%   The same as ord_union/3.
merge_set(Set1, Set2, Set) :-
    ord_union(Set1, Set2, Set).

%!  sformat(-String, +Format) is det.
%!  sformat(-String, +Format, +Arguments) is det.
%   The same as `format(string(String), Format, Arguments)`.
sformat(String, Format) :-
    sformat(String, Format, []).

sformat(String, Format, Arguments) :-
    format(string(String), Format, Arguments).

%!  feature(?Flag, ?Value) is nondet.
%!  set_feature(+Flag, +Value) is det.
%   The same as current_prolog_flag/2 and set_prolog_flag/2.
feature(Flag, Value) :-
    current_prolog_flag(Flag, Value).

set_feature(Flag, Value) :-
    set_prolog_flag(Flag, Value).

%!  hash_term(+Term, -Hash) is det.
%   The same as term_hash/2.
hash_term(Term, Hash) :-
    term_hash(Term, Hash).

%!  write_ln(+Term) is det.
%!  proper_list(@Term) is semidet.
%!  free_variables(+Term, -Variables) is det.
%!  displayq(+Term) is det.
%!  setup_and_call_cleanup(:Setup, :Goal, :Cleanup) is nondet.
%   The same as writeln/1, is_list/1, term_variables/2, display/1 and setup_call_cleanup/3.
write_ln(Term) :- writeln(Term).
proper_list(Term) :- is_list(Term).
free_variables(Term, Variables) :- term_variables(Term, Variables).
displayq(Term) :- display(Term).
setup_and_call_cleanup(Setup, Goal, Cleanup) :- setup_call_cleanup(Setup, Goal, Cleanup).

%!  substring(+Text, +Start, +Length, -String) is semidet.
%   String is the Length characters of Text from Start on, counted from 1.
substring(Text, Start, Length, String) :-
    Before is Start - 1,
    sub_string(Text, Before, Length, _, String).

%!  'C'(?List, ?Terminal, ?Rest) is semidet.
%   List is `[Terminal|Rest]`, as old translations of grammar rules put it.
'C'([Terminal|Rest], Terminal, Rest).

%!  index(+Head) is det.
%   A declaration that is not needed: any argument is indexed on demand.
index(_).

%!  setup_and_call_cleanup(:Setup, :Goal, ?Catcher, :Cleanup) is nondet.
%   The same as setup_call_catcher_cleanup/4.
setup_and_call_cleanup(Setup, Goal, Catcher, Cleanup) :-
    setup_call_catcher_cleanup(Setup, Goal, Catcher, Cleanup).

%!  current_module(?Module, ?File) is nondet.
%!  export_list(+Module, -Indicators) is semidet.
%   The properties `file` and `exports` of module_property/2.
current_module(Module, File) :-
    module_property(Module, file(File)).

export_list(Module, Indicators) :-
    module_property(Module, exports(Indicators)).

%!  set_base_module(:Base) is det.
%   The same as `set_module(base(Base))`.
set_base_module(Module:Base) :-
    set_module(Module:base(Base)).

%!  at_initialization(:Goal) is det.
%   The same as `initialization(Goal, restore)`.
at_initialization(Goal) :-
    initialization(Goal, restore).

%!  lock_predicate(:Name, +Arity) is det.
%!  unlock_predicate(:Name, +Arity) is det.
%   The same as lock_predicate/1 and unlock_predicate/1 of `Name/Arity`.
lock_predicate(Module:Name, Arity) :-
    lock_predicate(Module:Name/Arity).

unlock_predicate(Module:Name, Arity) :-
    unlock_predicate(Module:Name/Arity).

%!  read_variables(-Term, -Bindings) is det.
%!  read_variables(+Stream, -Term, -Bindings) is det.
%   The same as read_term/2 and read_term/3 with the option `variable_names(Bindings)`.
read_variables(Term, Bindings) :-
    read_term(Term, [variable_names(Bindings)]).

read_variables(Stream, Term, Bindings) :-
    read_term(Stream, Term, [variable_names(Bindings)]).

%!  displayq(+Stream, +Term) is det.
%   Writes Term with quotes, and without operators.
displayq(Stream, Term) :-
    write_term(Stream, Term, [quoted(true), ignore_ops(true)]).

%!  current_thread(?Thread, ?Status) is nondet.
%   Thread exists, and has the property status(Status).
current_thread(Thread, Status) :-
    catch(thread_property(Thread, status(Status)), error(existence_error(thread, _), _), fail).

%!  current_mutex(?Mutex, ?Owner, ?Count) is nondet.
%   Owner holds Mutex Count times. A free mutex has `[]` and 0.
current_mutex(Mutex, Owner, Count) :-
    catch(mutex_property(Mutex, status(Status)), error(existence_error(mutex, _), _), fail),
    (   Status = locked(Thread, Times) -> Owner-Count = Thread-Times ; Owner-Count = []-0 ).
