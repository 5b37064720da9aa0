:- use_module(library(resolution)).
:- use_module(oracles/proof_checker).
:- use_module(oracles/warnings).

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

test(a_number_stands_for_its_value,
     [ forall(member(Formula-Expected,
                     [ "1.5 != 2.5"-theorem, "p(1.0) => p(1.00)"-theorem,
                       "p(1/2) => p(2/4)"-theorem,
                       "-0.25 = -25E-2"-theorem, "0.1 != 0.10000000000000000001"-theorem,
                       "p('1.5') => p(1.5)"-counter_satisfiable, "'<'(1, 2)"-counter_satisfiable,
                       "(a = \"x\" & a = \"y\") => $false"-theorem,
                       "?[X, Y]: (p(1, 2) | X != Y)"-theorem
                     ])),
       Status == Expected
     ]) :-
    format(string(Text), "fof(1,conjecture,~s).", [Formula]),
    status(Text, Status).

test(many_numbers_need_no_axioms, Status == counter_satisfiable) :-
    with_output_to(string(Text),
                   ( forall(between(1, 300, N), format("fof(f~d,axiom,age(p~d)=~d).~n", [N, N, N])),
                     write("fof(c,conjecture,age(p1)=2).")
                   )),
    status(Text, Status).

test(the_rarer_syntax,
     [ forall(member(Text,
                     [ "fof(a,axiom,$distinct(a,b,c)). fof(c,conjecture,a != c).",
                       "include('b.ax', *). fof(c,conjecture,p).",
                       "fof(a,axiom-local(x,[y,z]),p). fof(c,conjecture,p).",
                       "fof(a,axiom,p(`Paris)). fof(c,conjecture,p('Paris')).",
                       "fof(a,axiom,$$mine(a)). fof(c,conjecture,$$mine(a))."
                     ])),
       Status == theorem
     ]) :-
    status(['a.p'-Text, 'b.ax'-"fof(one,axiom,p)."], Status, []).

test(an_invalid_problem_gets_no_verdict,
     [ forall(member(Text-Expected,
                     [ "\nfof(c,conjecture,p(X))."-'2: no quantifier binds the variable X',
                       "fof(c,axiom,p(1/0))."-'1: 1/0 is not a number that can be read',
                       "fof(a,unknown,p)."-'1: expected a role such as axiom or conjecture, \c
                                             found unknown'
                     ])),
       Message == Expected
     ]) :-
    message(['a.p'-Text], Message).

test(too_many_clauses_are_no_timeout, Status == resource_out) :-
    status(['a.p'-"cnf(a,axiom,p(a)). cnf(b,axiom,~p(X)|p(f(X)))."], Status,
           [max_clauses(5), strategy(unrestricted)]).

test(contradictory_axioms_are_named, Status == theorem) :-
    warns(status("fof(a,axiom,p). fof(b,axiom,~p). fof(c,conjecture,q).", Status), "[a,b]").

:- end_tests(tptp).
