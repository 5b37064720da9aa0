/** <module> Backtraces
The clauses that wait for the current call. A clause that has made its last call waits no more, and
is not among them.
*/
:- module(prolog_stack, [backtrace/1, get_prolog_backtrace/2, get_prolog_backtrace/3,
                         print_prolog_backtrace/2, print_prolog_backtrace/3,
                         prolog_stack_frame_property/2]).

%!  backtrace(+Depth) is det.
%   Prints the innermost Depth callers on standard error.
backtrace(Depth) :-
    get_prolog_backtrace(Depth, Backtrace),
    print_prolog_backtrace(user_error, Backtrace).

%!  get_prolog_backtrace(+Depth, -Backtrace) is det.
%!  get_prolog_backtrace(+Depth, -Backtrace, +Options) is det.
%   Backtrace lists at most Depth callers, and fewer than 20, innermost first. It holds their
%   predicates and places, but not their arguments. With the option frame(Frame), it starts from a
%   frame that prolog_current_frame/1 gave, and may have any length.
get_prolog_backtrace(Depth, Backtrace) :-
    get_prolog_backtrace(Depth, Backtrace, []).

get_prolog_backtrace(Depth, Backtrace, Options) :-
    must_be(nonneg, Depth),
    must_be(list, Options),
    forall(( member(guard(Guard), Options), Guard \== none ),
           '$unsupported_option'(guard(Guard), get_prolog_backtrace/3)),
    (   option(frame(Frame), Options)
    ->  callers_from(Frame, Depth, Backtrace)
    ;   '$callers'(Callers),
        findall(Caller,
                limit(Depth, ( member(Caller, Callers), Caller \= caller(prolog_stack:_, _, _) )),
                Backtrace)
    ).

callers_from(Frame, Depth, Callers) :-
    (   Depth > 0,
        prolog_frame_attribute(Frame, clause, Clause)
    ->  clause_property(Clause, predicate(Predicate)),
        (   clause_property(Clause, file(File)), clause_property(Clause, line_count(Line))
        ->  true
        ;   File = [], Line = 0
        ),
        Callers = [caller(Predicate, File, Line)|Outer],
        prolog_frame_attribute(Frame, parent, Parent),
        Left is Depth - 1,
        callers_from(Parent, Left, Outer)
    ;   Callers = []
    ).

%!  prolog_stack_frame_property(+Caller, ?Property) is nondet.
%   A member of a backtrace has the Property predicate(Module:Indicator), or
%   location(File:Line).
prolog_stack_frame_property(caller(Name, File, Line), Property) :-
    (   File == [] -> Places = [] ; Places = [location(File:Line)] ),
    (   var(Property)
    ->  member(Property, [predicate(Name)|Places])
    ;   memberchk(Property, [predicate(Name)|Places])
    ).

%!  print_prolog_backtrace(+Stream, +Backtrace) is det.
%!  print_prolog_backtrace(+Stream, +Backtrace, +Options) is det.
%   Prints a line for each caller. With the option `show_files(basename)`, files have no folders.
print_prolog_backtrace(Stream, Backtrace) :-
    print_prolog_backtrace(Stream, Backtrace, []).

print_prolog_backtrace(Stream, Backtrace, Options) :-
    must_be(list, Backtrace),
    option(show_files(Style), Options, full),
    maplist(print_caller(Stream, Style), Backtrace).

print_caller(Stream, Style, caller(Module:Indicator, File, Line)) :-
    (   Module == user -> Name = Indicator ; Name = Module:Indicator ),
    (   File == []
    ->  format(Stream, "    in ~q~n", [Name])
    ;   (   Style == basename -> file_base_name(File, Shown) ; Shown = File ),
        format(Stream, "    in ~q at ~w:~d~n", [Name, Shown, Line])
    ).
