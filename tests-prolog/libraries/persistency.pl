% library(persistency).

:- use_module(library(persistency)).

:- persistent note(key:atom, value:any).

%   Goal runs on a journal that holds Text. Notes are those of the journal when it is opened again.
after(Text, Goal, Notes) :-
    tmp_file_stream(utf8, File, Out),
    write(Out, Text),
    close(Out),
    call_cleanup(( db_attach(File, []),
                   once(Goal),
                   db_detach,
                   db_attach(File, []),
                   findall(Key-Value, note(Key, Value), Notes)
                 ),
                 ( db_detach, delete_file(File) )).

entries(Entries) :-
    db_attached(File),
    read_file_to_terms(File, [created(_)|Entries], []).

:- begin_tests(persistency).

test(changes_outlast_detaching, Notes =@= [c-'$VAR'(1), b-f(X, X, "é\n", [a])]) :-
    after("",
          ( assert_note(a, 1), assert_note(b, f(Y, Y, "é\n", [a])), asserta_note(c, '$VAR'(1)),
            assert_note(d, 1), retract_note(a, _), retractall_note(d, _)
          ),
          Notes).
test(the_journal_has_a_line_for_each_change,
     Entries =@= [assert(note(a, 1)), retractall(note(a, _), 1)]) :-
    after("created(1.0).\n", ( assert_note(a, 1), retractall_note(a, _), entries(Entries) ), _).
test(a_journal_can_be_cut_anywhere_in_its_last_line, Outcomes == [[a-1, c-3]]) :-
    findall(Notes,
            ( between(0, 24, Length),
              sub_string("assert(note('b c',\"x.\")).", 0, Length, _, Start),
              string_concat("assert(note(a,1)).\n", Start, Text),
              after(Text, assert_note(c, 3), Notes)
            ),
            All),
    length(All, 25),
    sort(All, Outcomes).
test(a_cut_can_follow_a_full_stop_in_quotes, Notes == [a-1, c-3]) :-
    after("assert(note(a,1)).\nassert(note(b,'Done. Next", assert_note(c, 3), Notes).
test(a_cut_line_can_follow_an_empty_one, Notes == [a-1]) :-
    after("assert(note(a,1)).\r\n\r\nassert(note(", true, Notes).
test(damage_before_the_last_line_is_an_error, error(syntax_error(_))) :-
    after("assert(note('a,1)).\nassert(note(b,2)).\nassert(note(c,3)).", true, _).
test(a_journal_cannot_add_a_rule, error(domain_error(journal_entry, _))) :-
    after("assert((note(a,1):-halt)).\n", true, _).
test(collecting_keeps_only_the_facts, Entries == [assert(note(b, 2))]) :-
    after("assert(note(a,1)).\nassert(note(b,2)).\nretract(note(a,1)).\n",
          ( db_sync(gc(10)), entries(Entries) ), _).
test(a_type_is_checked, error(type_error(atom, 1))) :-
    after("", assert_note(1, 1), _).
test(a_stream_cannot_be_stored, error(type_error(storable_term, _))) :-
    current_output(Out),
    after("", assert_note(a, Out), _).
test(a_change_needs_a_journal, error(existence_error(db_file, _))) :-
    assert_note(a, 1).
test(the_predicates_of_a_declaration,
     X == [assert_note, asserta_note, note, retract_note, retractall_note]) :-
    predicate_property(note(_, _), implementation_module(Module)),
    setof(Name, current_persistent_predicate(Module:Name/2), X).
test(a_journal_can_be_rewritten,
     all([X, Y] == [[[assert(note(b, 2))], [b-2]], [[assert(note(b, 2))], [b-2]]])) :-
    member(How, [gc, gc(always)]),
    after("created(1).\n",
          (assert_note(a, 1), retract_note(a, 1), assert_note(b, 2), db_sync_all(How), entries(X)),
          Y).
test(a_closed_journal_opens_again, X == [a-1, b-2]) :-
    after("", (assert_note(a, 1), db_sync_all(close), db_sync_all(nop), assert_note(b, 2)), X).
test(an_unknown_way_to_synchronise, error(domain_error(db_sync_action, magic))) :-
    after("", db_sync_all(magic), _).

:- end_tests(persistency).
