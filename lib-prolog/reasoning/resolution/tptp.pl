/** <module> Reading TPTP problems
Reads `fof`, `cnf` and `include`, straight into checked formulas, since a problem is free to call a
predicate `and` or `all`.
*/
% The tests of earlier releases call into this module, so it is not named by its path.
:- module('$tptp', [tptp_premises/4]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/logic/parsing)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/resolution/tptp_tokens)).
:- use_module(library(reasoning/common/logic/arithmetic)).

formula_fields(formula(name, role, sentence)).

%!  tptp_premises(+File, +Folders, -Premises, -HasConjecture) is det.
%   The conjectures are to be proved together. An included file is sought beside the file that
%   names it, beside File, in Folders, and in the folder that the variable TPTP names.
tptp_premises(Name, Folders, Premises, HasConjecture) :-
    absolute_file_name(Name, File, [access(read)]),
    file_directory_name(File, Folder),
    findall(Root, library_root(Root), Roots),
    append([Folder|Folders], Roots, Path),
    phrase(file_formulas(File, Path, []), Formulas),
    (   Formulas == []
    ->  fault(File:1, syntax_error(tptp), "the problem has no formulas", [])
    ;   true
    ),
    partition(is_conjecture, Formulas, Conjectures, Others),
    maplist(premise, Others, Axioms),
    (   Conjectures == []
    ->  HasConjecture-Premises = false-Axioms
    ;   maplist(arg(sentence of formula), Conjectures, Goals),
        conjunction(Goals, Goal),
        HasConjecture-Premises = true-[premise(not(Goal), negated_query, true, both)|Axioms]
    ).

% A sandbox may allow files and hide the environment.
library_root(Root) :-
    catch(getenv('TPTP', Root), error(permission_error(_, _, _), _), fail).

is_conjecture(formula(_, Role, _)) :-
    memberchk(Role, [conjecture, question]).

premise(formula(Name, Role, Sentence), premise(Sentence, axiom(Name), Supported, both)) :-
    ( Role == negated_conjecture -> Supported = true ; Supported = false ).

file_formulas(File, Path, Within) -->
    { file_tokens(File, Tokens),
      catch(phrase(entries(Entries), Tokens), unexpected(Line, Format, Arguments),
            fault(File:Line, syntax_error(tptp), Format, Arguments))
    },
    foldl(entry_formulas(Path, [File|Within]), Entries).

entry_formulas(_, [File|_], formula(Name, Role, Sentence, Stray, Line)) -->
    !,
    { check_closed(Stray, formula(Name, Role, Sentence), File:Line) },
    [formula(Name, Role, Sentence)].
entry_formulas(Path, [Parent|Within], include(Name, Selection, Line)) -->
    { included_file(Name, Path, [Parent|Within], Parent:Line, File),
      phrase(file_formulas(File, Path, [Parent|Within]), Formulas),
      selected(Selection, Formulas, Parent:Line, Wanted)
    },
    Wanted.

% In FOF a free variable is most likely a misplaced bracket. Axioms are often written so on purpose.
check_closed([], _, _).
check_closed([Variable|_], Formula, Place) :-
    (   is_conjecture(Formula)
    ->  fault(Place, syntax_error(tptp), "no quantifier binds the variable ~w", [Variable])
    ;   warning(Place, "no quantifier binds the variable ~w, so it is read as universal",
                [Variable])
    ).

included_file(Name, Path, [Parent|Within], Place, File) :-
    file_directory_name(Parent, Beside),
    (   member(Folder, [Beside|Path]),
        file_in(Folder, Name, File)
    ->  (   memberchk(File, [Parent|Within])
        ->  fault(Place, permission_error(include, source_sink, Name), "it includes itself", [])
        ;   true
        )
    ;   fault(Place, existence_error(source_sink, Name), "not found under ~w", [Path])
    ).

% A name that no file can have is one that is not found.
file_in(Folder, Name, File) :-
    catch(( absolute_file_name(Name, File, [relative_to(Folder)]), exists_file(File) ),
          error(domain_error(file_name, _), _), fail).

selected(Selection, Formulas, Place, Wanted) :-
    (   Selection == all
    ->  Wanted = Formulas
    ;   member(Name, Selection),
        \+ memberchk(formula(Name, _, _), Formulas)
    ->  fault(Place, existence_error(formula, Name), "the included file does not have it", [])
    ;   include(is_named(Selection), Formulas, Wanted)
    ).

is_named(Names, formula(Name, _, _)) :-
    memberchk(Name, Names).

entries([]) --> [_-end], !.
entries([Entry|Entries]) --> entry(Entry), expect(')'), expect('.'), entries(Entries).

entry(include(File, Selection, Line)) -->
    [Line-word(include)],
    !,
    expect('('),
    name(File),
    ( mark(',') -> selection(Selection) ; { Selection = all } ).
entry(formula(Name, Role, Sentence, Stray, Line)) -->
    [Line-word(Language)],
    { memberchk(Language, [fof, cnf]) },
    !,
    expect('('), name(Name), expect(','), role(Role), subrole, expect(','),
    outer_scope(Scope),
    formula(Scope, Formula),
    ( mark(',') -> passed_over(')', 0) ; [] ),
    { free_variables_of(Formula, Free),
      quantified(Free, all, Formula, Sentence),
      findall(Word,
              ( Language == fof, Free = [First|_], gen_assoc(Word, Scope, Same), Same == First ),
              Stray)
    }.
entry(_) -->
    unexpected("fof, cnf or include").

selection(all) --> mark(*), !.
selection(Selection) -->
    expect('['),
    ( mark(']') -> { Selection = all } ; items(name, Selection), expect(']') ).

subrole --> ( mark(-) -> passed_over(',', 0) ; [] ).

name(Name) --> ( [_-word(Name)] -> [] ; [_-object(Name)] -> [] ; unexpected("a name") ).

role(Role) -->
    (   [_-word(Role)],
        { memberchk(Role, [ axiom, hypothesis, definition, assumption, lemma, theorem, corollary,
                            conjecture, negated_conjecture, question, plain
                          ])
        }
    ->  []
    ;   unexpected("a role such as axiom or conjecture")
    ).

items(Item, [First|Others]) -->
    call(Item, First),
    ( mark(',') -> items(Item, Others) ; { Others = [] } ).

% Passes over everything up to the first End that is outside brackets.
passed_over(End, Depth) -->
    (   { Depth =:= 0 }, \+ \+ mark(End)
    ->  []
    ;   [_-Token], { Token \== end }
    ->  {   memberchk(Token, [mark('('), mark('[')]) -> Next is Depth + 1
        ;   memberchk(Token, [mark(')'), mark(']')]) -> Next is Depth - 1
        ;   Next = Depth
        },
        passed_over(End, Next)
    ;   unexpected(End)
    ).

% A scope maps names to variables. The outermost has every name up to the entry's full stop.
outer_scope(Scope, Tokens, Tokens) :-
    variable_names(Tokens, Names),
    sort(Names, Distinct),
    pairs_keys(Bindings, Distinct),
    list_to_assoc(Bindings, Scope).

variable_names([_-Token|Tokens], Names) :-
    (   ( Token == end ; Token == mark('.') )
    ->  Names = []
    ;   Token = variable(Name)
    ->  Names = [Name|Others],
        variable_names(Tokens, Others)
    ;   variable_names(Tokens, Names)
    ).

shadow(Name-Variable, Outer, Inner) :-
    put_assoc(Name, Outer, Variable, Inner).

formula(Scope, Formula) -->
    unit(Scope, Left),
    (   [_-mark(Mark)], { binary(Mark, Left, Right, Formula) }
    ->  unit(Scope, Right)
    ;   mark(&)
    ->  chain(&, Scope, Others), { conjunction([Left|Others], Formula) }
    ;   mark('|')
    ->  chain('|', Scope, Others), { disjunction([Left|Others], Formula) }
    ;   { Formula = Left }
    ).

binary(<=>, A, B, iff(A, B)).
binary(<~>, A, B, not(iff(A, B))).
binary(=>, A, B, or(not(A), B)).
binary(<=, A, B, or(A, not(B))).
binary('~|', A, B, not(or(A, B))).
binary(~&, A, B, not(and(A, B))).

chain(Mark, Scope, [Formula|Formulas]) -->
    unit(Scope, Formula),
    ( mark(Mark) -> chain(Mark, Scope, Formulas) ; { Formulas = [] } ).

unit(Scope, Formula) --> mark('('), !, formula(Scope, Formula), expect(')').
unit(Scope, not(Formula)) --> mark(~), !, unit(Scope, Formula).
unit(Outer, Formula) -->
    ( mark(!) -> { Quantifier = all } ; mark(?), { Quantifier = exists } ),
    !,
    expect('['), items(binding, Bindings), expect(']'), expect(:),
    { foldl(shadow, Bindings, Outer, Inner), pairs_values(Bindings, Variables) },
    unit(Inner, Body),
    { quantified(Variables, Quantifier, Body, Formula) }.
unit(_, true) --> [_-defined('$true')], !.
unit(_, false) --> [_-defined('$false')], !.
unit(Scope, Formula) -->
    [_-defined('$distinct')],
    !,
    expect('('), items(term(Scope), Terms), expect(')'),
    { phrase(differences(Terms), Differences), conjunction(Differences, Formula) }.
unit(Scope, Formula) -->
    term(Scope, Left),
    (   mark(=)
    ->  term(Scope, Right), { Formula = atom(Left = Right) }
    ;   mark('!=')
    ->  term(Scope, Right), { Formula = not(atom(Left = Right)) }
    ;   { callable(Left) }
    ->  { uninterpreted(Left, Atom), Formula = atom(Atom) }
    ;   unexpected("= or !=")
    ).

differences([]) --> [].
differences([Term|Terms]) --> foldl(difference(Term), Terms), differences(Terms).

difference(A, B) --> [not(atom(A = B))].

% A predicate such as `is` or '<' keeps quotes, so that the prover does not evaluate it.
uninterpreted(Term, Atom) :-
    (   is_comparison(Term)
    ->  Term =.. [Name|Arguments],
        format(atom(Quoted), "'~w'", [Name]),
        Atom =.. [Quoted|Arguments]
    ;   Atom = Term
    ).

binding(Name-_) --> ( [_-variable(Name)] -> [] ; unexpected("a variable") ).

term(Scope, Variable) --> [_-variable(Name)], !, { get_assoc(Name, Scope, Variable) }.
term(Scope, Term) -->
    [_-word(Name)],
    !,
    ( mark('(') -> items(term(Scope), Arguments), expect(')') ; { Arguments = [] } ),
    { Term =.. [Name|Arguments] }.
term(_, Object) --> [_-object(Object)], !.
term(_, _) --> unexpected("a term").

mark(Mark) --> [_-mark(Mark)].

expect(Mark) --> ( mark(Mark) -> [] ; unexpected(Mark) ).

unexpected(Expected) -->
    [Line-Token],
    { ( Token == end -> Found = 'the end of the file' ; arg(1, Token, Found) ),
      throw(unexpected(Line, "expected ~w, found ~w", [Expected, Found]))
    }.
