:- use_module(library(porter_stem)).

:- begin_tests(porter_stem).

test(text_is_split_into_words_numbers_and_marks,
     Tokens == [a1b, '_', c, -12, +, 3, 350.0, x, 1, '.', e]) :-
    tokenize_atom('a1b_c -12 +3 3.5e2x 1.e', Tokens).

test(each_step_removes_its_suffix,
     Stems == [poni, agre, hop, hope, fall, happi, relat, gener, control, is]) :-
    maplist(porter_stem,
            [ponies, agreed, hopping, hoping, falling, happy, relational, generalizations,
             controlling, is],
            Stems).

test(accents_are_removed, Plain == 'Ecole strasse') :-
    unaccent_atom('École straße', Plain).

test(a_stem_list_has_no_punctuation, Stems == [the, cat, run, 12]) :-
    atom_to_stem_list('The cats, running 12!', Stems).

:- end_tests(porter_stem).
