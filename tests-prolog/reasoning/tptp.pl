:- use_module(library(resolution)).
:- use_module(oracles/proof_checker).

% Files are Name-Text in a new folder, and the first is the problem.
status(Files, Status, Options) :-
    tmp_file(problem, Folder),
    setup_call_cleanup(make_directory(Folder),
                       ( maplist(saved(Folder), Files, [Problem|_]),
                         tptp_status(Problem, Status, Options)
                       ),
                       delete_directory_and_contents(Folder)).

saved(Folder, Name-Text, File) :-
    directory_file_path(Folder, Name, File),
    setup_call_cleanup(open(File, write, Out, [encoding(utf8)]), write(Out, Text), close(Out)).

status(Text, Status) :- status(['a.p'-Text], Status, []).

message(Files, Message) :-
    catch(status(Files, _, []), error(_, context(_, Full)), true),
    once(sub_atom(Full, _, _, After, 'a.p:')),
    sub_atom(Full, _, After, 0, Message).

any_clause(_).

:- begin_tests(tptp).

test(the_four_statuses,
     [ forall(member(Text-Expected,
                     [ "fof(a,axiom,![X]:p(X)). fof(c,conjecture,p(b))."-theorem,
                       "fof(a,axiom,?[X]:p(X)). fof(c,conjecture,p(b))."-counter_satisfiable,
                       "cnf(a,axiom,p(X)). cnf(c,negated_conjecture,~p(b))."-unsatisfiable,
                       "cnf(a,axiom,p(X)|q). cnf(c,negated_conjecture,~p(b))."-satisfiable
                     ])),
       Status == Expected
     ]) :-
    status(Text, Status).

test(the_language,
     [ forall(member(Formula,
                     [ "(p <= q) <=> (q => p)", "(p <~> q) <=> ~(p <=> q)",
                       "(p ~| q) <=> (~p & ~q)",
                       "(p ~& q) <=> (~p | ~q)", "$true & ~$false", "a != b <=> ~ b = a",
                       "'p'(a) => p(a)", "\"a\" != \"b\" & 1 != -1", "and(a,b) | ~and(a,b)",
                       "![X]: (p(X) => ?[X]: p(X))", "(![X]: p(X) & q) => q", "'it\\'s' => 'it\\'s'"
                     ])),
       Status == theorem
     ]) :-
    format(string(Text), "fof(1,conjecture,~s).", [Formula]),
    status(Text, Status).

test(conjectures_are_proved_together, Status == counter_satisfiable) :-
    status("fof(a,axiom,p). fof(b,conjecture,p). fof(c,conjecture,q).", Status).

test(layout_comments_and_annotations, Status == unsatisfiable) :-
    status("\uFEFF% one\r\n/* two\r\n*/\tcnf(a,axiom,p,file('x',a),[n(1):b]).\r\ncnf(b,axiom,~p).",
           Status).

test(an_include_may_select,
     [ forall(member(Choice-Expected, [""-theorem, ",[one]"-counter_satisfiable])),
       Status == Expected
     ]) :-
    format(string(Text), "include('b.ax'~s). fof(c,conjecture,q).", [Choice]),
    status(['a.p'-Text, 'b.ax'-"fof(one,axiom,p). fof(two,axiom,p=>q)."], Status, []).

test(the_proof_is_accepted) :-
    status(['a.p'-"fof(a,axiom,?[X]:![Y]:(f(Y)=X)). fof(c,conjecture,f(a)=f(f(b)))."], theorem,
           [proof(Proof)]),
    with_output_to(string(Text), print_proof(Proof)),
    accepts_proof(Text, any_clause).

test(no_status_is_claimed_without_grounds,
     [ forall(member(Option-Expected, [time_limit(0)-timeout, strategy(input)-gave_up])),
       Status == Expected
     ]) :-
    status(['a.p'-"fof(a,axiom,(p|q)&(~p|q)&(p|~q)&(~p|~q))."], Status, [Option]).

test(a_fault_has_its_line,
     [ forall(member(Text-Expected,
                     [ "fof(a,axiom,p).\nfof(b,axiom,p & q | r)."-'2: expected ), found |',
                       "\n\ntff(a,type,p:$o)."-'3: expected fof, cnf or include, found tff',
                       "fof(a,axoim,p)."-'1: expected a role such as axiom or conjecture, \c
                                           found axoim',
                       "fof(a,axiom,$less(1,2))."-'1: expected a term, found $less',
                       "fof(a,axiom,p)"-'1: expected ., found the end of the file',
                       "% nothing"-'1: the problem has no formulas',
                       "\n/* p"-'2: the comment never ends',
                       "include('a.p')."-'1: it includes itself'
                     ])),
       Message == Expected
     ]) :-
    message(['a.p'-Text], Message).

test(a_missing_include, error(existence_error(source_sink, 'none.ax'))) :-
    status("include('none.ax').", _).

:- end_tests(tptp).
