/** <module> Facts that outlast the program
Keeps dynamic predicates in a journal: a file with a line for each change, in SWI-Prolog's format.

    :- persistent role(user:atom, role:oneof([reader, editor])).

declares role/2, and defines assert_role/2, asserta_role/2, retract_role/2 and retractall_role/2.
These check the types with must_be/2, and write to the journal that db_attach/2 has given the module.
If a crash has cut the last line short, the journal opens without it. Any other damage is an error.
*/
:- module(persistency,
          [ (persistent)/1, current_persistent_predicate/1,
            db_attach/2, db_attached/1, db_detach/0, db_sync/1, db_sync_all/1,
            op(1150, fx, persistent)
          ]).

:- meta_predicate
    current_persistent_predicate(:),
    db_attach(:, +),
    db_attached(:),
    db_sync(:).
:- module_transparent db_detach/0.

%   attached(Module, File, Sync), and the Stream that is open on that file.
:- dynamic attached/3, journal_stream/2.

%   seen(Module, Stamp) is the size and time of the file when it last matched the facts.
:- dynamic seen/2.

%   torn(Module) holds if the file does not end with a whole line, so that nothing can be appended.
:- dynamic torn/1.

%!  persistent(+Declarations) is det.
%   As a directive, declares predicates as `Name(Argument:Type, ...)`, with commas between them.
persistent(Declarations) :-
    throw(error(context_error(nodirective, persistent(Declarations)), _)).

term_expansion((:- persistent(Declarations)), [(:- multifile('$persistent'/1))|Clauses]) :-
    prolog_load_context(module, Module),
    comma_list(Declarations, Each),
    foldl(declared(Module), Each, Clauses, []).

declared(Module, Declaration) -->
    { must_be(callable, Declaration),
      Declaration =.. [Name|Fields],
      maplist(field_type, Fields, Types),
      same_length(Types, Arguments),
      length(Types, Arity),
      Fact =.. [Name|Arguments],
      Check = persistency:maplist(must_be, Types, Arguments)
    },
    [(:- dynamic(Name/Arity)), '$persistent'(Fact)],
    updater(assert_, Fact, (Check, persistency:add(Module, assert(Fact)))),
    updater(asserta_, Fact, (Check, persistency:add(Module, asserta(Fact)))),
    updater(retract_, Fact, persistency:remove(Module, Fact)),
    updater(retractall_, Fact, persistency:remove_all(Module, Fact)).

field_type(Field, Type) :-
    (   subsumes_term(_:_, Field)
    ->  Field = _:Type
    ;   type_error(name:type, Field)
    ).

updater(Prefix, Fact, Body) -->
    { Fact =.. [Name|Arguments],
      atom_concat(Prefix, Name, Updater),
      Head =.. [Updater|Arguments]
    },
    [(Head :- Body)].

persistent_fact(Module, Fact) :-
    current_predicate(Module:'$persistent'/1),
    Module:'$persistent'(Fact).

%!  current_persistent_predicate(:Indicator) is nondet.
%   Indicator is a persistent predicate, or one of those that change it.
current_persistent_predicate(Module:Name/Arity) :-
    persistent_fact(Module, Fact),
    functor(Fact, Base, Arity),
    member(Prefix, ['', assert_, asserta_, retract_, retractall_]),
    atom_concat(Prefix, Base, Name).

%   The journal is written first, so that a change that cannot be stored does not happen.
add(Module, Entry) :-
    with_mutex(persistency, ( log(Module, Entry), replay(Entry, Module) )).

remove(Module, Fact) :-
    clause(Module:Fact, true, Clause),
    with_mutex(persistency,
               ( \+ clause_property(Clause, erased), log(Module, retract(Fact)), erase(Clause) )).

remove_all(Module, Fact) :-
    with_mutex(persistency,
               (   aggregate_all(count, Module:Fact, Count),
                   Count > 0
               ->  add(Module, retractall(Fact, Count))
               ;   true
               )).

log(Module, Entry) :-
    (   attached(Module, File, Sync)
    ->  true
    ;   existence_error(db_file, Module)
    ),
    (   journal_stream(Module, Out)
    ->  true
    ;   (   ( torn(Module) ; \+ exists_file(File) )
        ->  rewrite(Module, File)
        ;   true
        ),
        open(File, append, Out, [encoding(utf8)]),
        assertz(journal_stream(Module, Out))
    ),
    write_entry(Out, Entry),
    (   Sync == close
    ->  close_journal(Module)
    ;   Sync == flush
    ->  flush_output(Out)
    ;   true
    ).

%   A stream or a cyclic term would make a line that cannot be read back.
write_entry(Out, Entry) :-
    must_be(acyclic, Entry),
    (   sub_term(Part, Entry),
        blob(Part, _),
        \+ atom(Part)
    ->  type_error(storable_term, Part)
    ;   copy_term(Entry, Plain, _),
        format(string(Line), "~k.~n", [Plain]),
        write(Out, Line)
    ).

close_journal(Module) :-
    (   retract(journal_stream(Module, Out))
    ->  close(Out),
        note_seen(Module)
    ;   true
    ).

stamp(Module, Stamp) :-
    attached(Module, File, _),
    (   exists_file(File)
    ->  size_file(File, Size),
        time_file(File, Time),
        Stamp = Size-Time
    ;   Stamp = absent
    ).

note_seen(Module) :-
    stamp(Module, Stamp),
    retractall(seen(Module, _)),
    assertz(seen(Module, Stamp)).

%   The new file replaces the old by a rename, so a crash leaves one of them whole.
rewrite(Module, File) :-
    close_journal(Module),
    atom_concat(File, '.new', Draft),
    get_time(Now),
    setup_call_cleanup(open(Draft, write, Out, [encoding(utf8)]),
                       ( write_entry(Out, created(Now)),
                         forall(stored(Module, Fact), write_entry(Out, assert(Fact)))
                       ),
                       close(Out)),
    rename_file(Draft, File),
    retractall(torn(Module)),
    note_seen(Module).

stored(Module, Fact) :-
    persistent_fact(Module, Fact),
    Module:Fact.

%!  db_attach(:File, +Options) is det.
%   Loads the module's facts from File, if it exists, and writes later changes there. The option
%   `sync(When)` says what follows each change: `flush`, which is the default, `close` or `none`.
db_attach(Module:Name, Options) :-
    option(sync(Sync), Options, flush),
    must_be(oneof([close, flush, none]), Sync),
    absolute_file_name(Name, File),
    with_mutex(persistency, attach(Module, File, Sync)).

attach(Module, File, Sync) :-
    (   retract(attached(Module, File, _))
    ->  assertz(attached(Module, File, Sync))
    ;   attached(Module, _, _)
    ->  permission_error(attach, db, File)
    ;   assertz(attached(Module, File, Sync)),
        catch(load(Module, File), Error, ( sync(detach, Module, File), throw(Error) ))
    ).

forget(Module) :-
    close_journal(Module),
    retractall(torn(Module)),
    forall(persistent_fact(Module, Fact), retractall(Module:Fact)).

load(Module, File) :-
    close_journal(Module),
    entries(File, Entries, Ending),
    forall(member(Entry, Entries), must_be_entry(Entry, Module, File)),
    forget(Module),
    forall(member(Entry, Entries), replay(Entry, Module)),
    forall(Ending == torn, assertz(torn(Module))),
    note_seen(Module).

entries(File, Entries, Ending) :-
    (   exists_file(File)
    ->  setup_call_cleanup(open(File, read, In, [encoding(utf8)]),
                           read_entries(In, Entries, Ending),
                           close(In))
    ;   Entries = [],
        Ending = whole
    ).

read_entries(In, Entries, Ending) :-
    skip_line_ends(In),
    line_count(In, Line),
    Error = error(syntax_error(_), _),
    catch(read_term(In, Entry, [double_quotes(string), module(persistency)]), Error,
          ( cut_short(In, Line) -> Entry = end_of_file ; throw(Error) )),
    (   Entry \== end_of_file
    ->  Entries = [Entry|Rest],
        read_entries(In, Rest, Ending)
    ;   Entries = [],
        (   line_position(In, 0)
        ->  Ending = whole
        ;   Ending = torn
        )
    ).

skip_line_ends(In) :-
    peek_char(In, Next),
    (   memberchk(Next, ['\n', '\r'])
    ->  get_char(In, _),
        skip_line_ends(In)
    ;   true
    ).

%   The reader may have stopped at a full stop inside quotes that the cut left open.
cut_short(In, Line) :-
    skip(In, '\n'),
    line_count(In, Line).

%   A journal is data, so it cannot add a rule or touch another predicate.
must_be_entry(Entry, Module, File) :-
    (   (   subsumes_term(created(_), Entry)
        ;   nonvar(Entry),
            memberchk(Entry, [assert(Fact), asserta(Fact), retract(Fact), retractall(Fact, _)]),
            nonvar(Fact),
            persistent_fact(Module, Fact)
        )
    ->  true
    ;   format(atom(Place), "in ~w", [File]),
        throw(error(domain_error(journal_entry, Entry), context(db_attach/2, Place)))
    ).

replay(created(_), _).
replay(assert(Fact), Module) :-
    assertz(Module:Fact).
replay(asserta(Fact), Module) :-
    asserta(Module:Fact).
replay(retract(Fact), Module) :-
    ignore(retract(Module:Fact)).
replay(retractall(Fact, _), Module) :-
    retractall(Module:Fact).

%!  db_attached(:File) is semidet.
%   File is the module's journal.
db_attached(Module:File) :-
    attached(Module, File, _).

%!  db_detach is det.
%   Closes the journal of the calling module, and removes its facts from memory.
db_detach :-
    context_module(Module),
    persistency:db_sync(Module:detach).

%!  db_sync(:What) is det.
%!  db_sync_all(+What) is det.
%   Acts on the journal of the module, or of every module. What is `close`, `detach`, `nop`, or:
%
%   - `reload` or `update`, to load it again if another program has changed it
%   - `gc(Percent)`, to write it afresh if over that share of its entries are obsolete. `gc` is
%     `gc(50)`, and `gc(always)` does not count them.
db_sync(Module:What) :-
    must_be(nonvar, What),
    with_mutex(persistency, forall(attached(Module, File, _), sync(What, Module, File))).

db_sync_all(What) :-
    forall(attached(Module, _, _), db_sync(Module:What)).

sync(nop, _, _) =>
    true.
sync(close, Module, _) =>
    close_journal(Module).
sync(detach, Module, _) =>
    forget(Module),
    retractall(attached(Module, _, _)).
sync(What, Module, File), memberchk(What, [reload, update]) =>
    (   \+ journal_stream(Module, _),
        stamp(Module, Stamp),
        seen(Module, Stamp)
    ->  true
    ;   load(Module, File)
    ).
sync(gc, Module, File) =>
    sync(gc(50), Module, File).
sync(gc(always), Module, File) =>
    rewrite(Module, File).
sync(gc(Percent), Module, File) =>
    close_journal(Module),
    entries(File, Entries, _),
    length(Entries, Written),
    aggregate_all(count, stored(Module, _), Live),
    (   (Written - 1 - Live) * 100 > Percent * max(0, Written - 1)
    ->  rewrite(Module, File)
    ;   true
    ).
sync(What, _, _) =>
    domain_error(db_sync_action, What).
