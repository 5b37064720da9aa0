% Makes a first corpus of the strings and formats in test files.

save_seeds :-
    current_prolog_flag(argv, [Folder|Files]),
    findall(Text, ( member(File, Files), quoted_text(File, Text) ), Texts),
    sort(Texts, Seeds),
    forall(nth1(N, Seeds, Seed),
           ( format(atom(Name), "~w/seed-~d", [Folder, N]),
             setup_call_cleanup(open(Name, write, Out), write(Out, Seed), close(Out))
           )).

quoted_text(File, Text) :-
    read_file_to_terms(File, Terms, [syntax_errors(quiet)]),
    sub_term(Text, Terms),
    ( string(Text) ; atom(Text), sub_atom(Text, _, _, _, ~) ).
