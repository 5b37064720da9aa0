/** <module> Cross-references in source text
Reads a source file without loading it, and tells what it defines, calls, imports and exports. Heads and
goals are given in their most general form, and have a module only if it is not the file's own.

A source is a file, unless the hooks `prolog:xref_source_identifier(Source, Id)` and
`prolog:xref_open_source(Id, Stream)` say otherwise. Grammar rules are translated. The program's
`term_expansion/2` and `goal_expansion/2` are not run.
*/
:- module(prolog_xref,
          [ xref_source/1, xref_source/2, xref_current_source/1, xref_clean/1, xref_done/2,
            xref_called/3, xref_called/4, xref_called/5, xref_defined/3, xref_definition_line/2,
            xref_exported/2, xref_module/2, xref_op/2, xref_uses_file/3, xref_built_in/1
          ]).

:- use_module(library(common/hooks)).
:- use_module(library(prolog_xref/reading)).

:- dynamic
    done/2,                     % Source, Time
    called/5,                   % Source, Goal, By, Condition, Line
    defined/3,                  % Source, Head, How
    exported/2,                 % Source, Head
    named/2,                    % Source, Module
    operator/2,                 % Source, op(Priority, Type, Name)
    uses_file/3.                % Source, Specification, Path

%!  xref_source(+Source) is det.
%!  xref_source(+Source, +Options) is det.
%   Reads Source, and replaces what was known of it. A clause with a syntax error is passed over, with
%   a message unless there is the option `silent(true)`. `module(Name)` gives the module of a file
%   that declares none. `process_include(false)` leaves included files unread. Calls of builtins are
%   recorded only with `register_called(all)`, or `register_called(non_iso)` for those beyond ISO.
xref_source(Source) :-
    xref_source(Source, []).

xref_source(Source, Options) :-
    must_be(nonvar, Source),
    must_be(list, Options),
    (   identifier(Source, Id) -> true ; existence_error(source_sink, Source) ),
    setup_call_cleanup(open_source(Id, Stream),
                       source_facts(Id, Stream, Options, Facts),
                       close_source(Id, Stream)),
    forget(Id),
    forall(member(Fact, Facts), remember(Id, Fact)),
    get_time(Now),
    assertz(done(Id, Now)).

identifier(Source, Id) :-
    (   call_hook(prolog, xref_source_identifier(Source, Id0))
    ->  Id = Id0
    ;   done(Source, _)
    ->  Id = Source
    ;   absolute_file_name(Source, Id, [file_type(prolog), access(read), file_errors(fail)])
    ).

open_source(Id, Stream) :-
    (   call_hook(prolog, xref_open_source(Id, Stream)) -> true ; open(Id, read, Stream) ).

close_source(Id, Stream) :-
    (   call_hook(prolog, xref_close_source(Id, Stream)) -> true ; close(Stream) ).

remember(Id, Fact) :-
    Fact =.. [Name|Arguments],
    Clause =.. [Name, Id|Arguments],
    assertz(Clause).

forget(Id) :-
    forall(member(Fact, [done(Id, _), called(Id, _, _, _, _), defined(Id, _, _), exported(Id, _),
                         named(Id, _), operator(Id, _), uses_file(Id, _, _)]),
           retractall(Fact)).

known(Source, Id) :-
    (   var(Source) -> Id = Source ; identifier(Source, Id) ).

%!  xref_current_source(?Source) is nondet.
%!  xref_done(?Source, -Time) is nondet.
%   Source has been read, at the time stamp Time.
xref_current_source(Source) :-
    xref_done(Source, _).

xref_done(Source, Time) :-
    known(Source, Id),
    done(Id, Time).

%!  xref_clean(+Source) is det.
%   Forgets what is known of Source.
xref_clean(Source) :-
    must_be(nonvar, Source),
    (   identifier(Source, Id) -> forget(Id) ; true ).

%!  xref_called(?Source, ?Goal, ?By) is nondet.
%!  xref_called(?Source, ?Goal, ?By, ?Condition) is nondet.
%!  xref_called(?Source, ?Goal, ?By, ?Condition, ?Line) is nondet.
%   The predicate By calls Goal in the clause at Line. A directive is
%   `'<directive>'(Line)`. Condition is what the `:- if` directives around the clause ask for, or
%   `true`. Without Line, each call is given once.
xref_called(Source, Goal, By) :-
    known(Source, Id),
    distinct(Id-Goal-By, called(Id, Goal, By, _, _)).

xref_called(Source, Goal, By, Condition) :-
    known(Source, Id),
    distinct(Id-Goal-By-Condition, called(Id, Goal, By, Condition, _)).

xref_called(Source, Goal, By, Condition, Line) :-
    known(Source, Id),
    called(Id, Goal, By, Condition, Line).

%!  xref_defined(?Source, ?Head, ?How) is nondet.
%   Source has the predicate Head. How is `dynamic(Line)`, `thread_local(Line)`, `multifile(Line)`,
%   `public(Line)`, `local(Line)` for its first clause, or `imported(File)`.
xref_defined(Source, Head, How) :-
    known(Source, Id),
    member(How, [dynamic(_), thread_local(_), multifile(_), public(_), local(_), imported(_)]),
    defined(Id, Head, How).

%!  xref_definition_line(+How, -Line) is semidet.
%   Line is that in the How of xref_defined/3. It fails for an import.
xref_definition_line(How, Line) :-
    How \= imported(_),
    arg(1, How, Line).

%!  xref_exported(?Source, ?Head) is nondet.
%!  xref_module(?Source, ?Module) is nondet.
%!  xref_op(?Source, ?Operator) is nondet.
%   Source exports Head, declares Module, or declares or imports `op(Priority, Type, Name)`.
xref_exported(Source, Head) :-
    known(Source, Id),
    exported(Id, Head).

xref_module(Source, Module) :-
    known(Source, Id),
    named(Id, Module).

xref_op(Source, Operator) :-
    known(Source, Id),
    operator(Id, Operator).

%!  xref_uses_file(?Source, ?Specification, ?Path) is nondet.
%   Source loads or includes Specification. Path is its file, or `'<not_found>'`. A bundled library
%   has no file, so its Path is Specification itself.
xref_uses_file(Source, Specification, Path) :-
    known(Source, Id),
    uses_file(Id, Specification, Path).

%!  xref_built_in(+Head) is semidet.
%   Head is a builtin.
xref_built_in(Head) :-
    is_builtin(Head).
