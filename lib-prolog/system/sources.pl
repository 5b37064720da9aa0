/** <module> Other ways to load and declare
The less common forms of loading, and declarations that other systems need.
@group load
*/
:- module('$sources', [load_files/1, read_clause/3, reconsult/1, compile/1, autoload/1, autoload/2,
                       import/1, require/1, mode/1,
                       (dynamic)/2, compile_predicates/1, source_file/2,
                       nth_clause/3, exists_source/1, exists_source/2,
                       no_style_check/1]).

:- meta_predicate
    load_files(:), reconsult(:), compile(:), autoload(:), autoload(:, +),
    dynamic(:, +), source_file(:, ?), nth_clause(:, ?, ?).

%!  load_files(:Files) is det.
%   The same as consult/1.
load_files(Files) :-
    consult(Files).

%!  reconsult(:Files) is det.
%!  compile(:Files) is det.
%   The same as consult/1.
reconsult(Files) :-
    consult(Files).

compile(Files) :-
    consult(Files).

%!  autoload(:File) is det.
%!  autoload(:File, +Imports) is det.
%   The same as use_module/1 and use_module/2.
autoload(File) :-
    use_module(File).

autoload(File, Imports) :-
    use_module(File, Imports).

%!  import(+Indicator) is det.
%   Makes `Module:Name/Arity` visible in the calling module, where dynamic/1 then cannot hide it.
:- module_transparent import/1.
import(Indicator) :-
    context_module(Importer),
    '$import'(Importer, Indicator).

%!  require(+Indicators) is det.
%!  mode(+Heads) is det.
%!  compile_predicates(+Indicators) is det.
%   Declarations for other systems' compilers and tools. They are accepted, and change nothing.
require(_).
mode(_).
compile_predicates(_).

%!  no_style_check(+Check) is det.
%   Turns off the warning `single_var`, `discontiguous`, or `all` of them.
no_style_check(Check) :-
    forall(( member(Name-Ours, [single_var-singleton, (discontiguous)-(discontiguous)]),
             memberchk(Check, [Name, all])
           ),
           style_check(-Ours)).

%!  dynamic(:Indicators, +Options) is det.
%   As dynamic/1, where `incremental(true)`, `multifile(true)` and `discontiguous(true)` mean the
%   same as those words after `as`.
dynamic(Module:Indicators, Options) :-
    must_be(list, Options),
    foldl(with_option, Options, Indicators, Declaration),
    dynamic(Module:Declaration).

with_option(Option, Indicators, Declaration) :-
    must_be(nonvar, Option),
    (   ( Option = (Name = Value) ; Option =.. [Name, Value] ),
        ( Name == thread ; Value == true ; Value == false )
    ->  (   Value == true
        ->  Declaration = (Indicators as Name)
        ;   Value == false
        ->  Declaration = Indicators
        ;   Declaration = (Indicators as Value)
        )
    ;   Declaration = (Indicators as Option)
    ).

%!  read_clause(+Stream, -Term, +Options) is semidet.
%   As read_term/3, in the syntax of the module that is being loaded. A syntax error is reported and
%   the next term is read, unless `syntax_errors(Action)` says otherwise.
read_clause(Stream, Term, Options) :-
    must_be(list, Options),
    prolog_load_context(module, Module),
    exclude(subsumes_term(process_comment(_)), Options, Given),
    foldl(with_default, [module(Module), syntax_errors(dec10)], Given, All),
    read_term(Stream, Term, All).

with_default(Default, Options, All) :-
    functor(Default, Name, 1),
    functor(Any, Name, 1),
    (   \+ memberchk(Any, Options)
    ->  All = [Default|Options]
    ;   All = Options
    ).

%!  source_file(:Head, ?File) is nondet.
%   The predicate of Head was loaded from File.
source_file(Head, File) :-
    predicate_property(Head, file(File)).

%!  exists_source(+File) is semidet.
%   File names a source or a library that can be loaded.
exists_source(File) :-
    '$exists_source'(File).

%!  exists_source(+File, -Path) is semidet.
%   The same, where Path is the absolute name of the source. A bundled library has no file, so its
%   Path is File itself.
exists_source(File, Path) :-
    '$exists_source'(File),
    (   absolute_file_name(File, Found, [file_type(prolog), access(read), file_errors(fail)])
    ->  Path = Found
    ;   Path = File
    ).

%!  nth_clause(:Head, ?Index, ?Reference) is nondet.
%   Reference stands for clause number Index of the predicate of Head, counted from 1.
nth_clause(Context:Head, Index, Reference) :-
    (   nonvar(Reference)
    ->  clause_property(Reference, predicate(Module:Name/Arity)),
        functor(Head, Name, Arity)
    ;   Module = Context,
        functor(Head, Name, Arity)
    ),
    functor(General, Name, Arity),
    findall(Each, clause(Module:General, _, Each), References),
    nth1(Index, References, Reference).
