/** <module> Other ways to load and declare
The less common forms of loading, and declarations that other systems need.
*/
:- module('$sources', [load_files/1, load_files/2, reconsult/1, compile/1, autoload/1, autoload/2,
                       import/1, require/1, (public)/1, (volatile)/1, mode/1, det/1,
                       (module_transparent)/1, (dynamic)/2, compile_predicates/1, source_file/2,
                       current_predicate/2, nth_clause/3, exists_source/1, expects_dialect/1,
                       no_style_check/1]).

:- meta_predicate
    load_files(:), load_files(:, +), reconsult(:), compile(:), autoload(:), autoload(:, +),
    dynamic(:, +), source_file(:, ?), current_predicate(?, :), nth_clause(:, ?, ?).

%!  load_files(:Files) is det.
%!  load_files(:Files, +Options) is det.
%   As consult/1. The options are `if(not_loaded)`, `imports(List)`, and `stream(Stream)`, which
%   reads the source named Files from Stream.
load_files(Files) :-
    consult(Files).

load_files(Files, Options) :-
    (   option(stream(Stream), Options)
    ->  '$load_stream'(Files, Stream)
    ;   option(imports(Imports), Options)
    ->  use_module(Files, Imports)
    ;   option(if(When), Options),
        memberchk(When, [not_loaded, changed])
    ->  ensure_loaded(Files)
    ;   consult(Files)
    ).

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
%   Makes `Module:Name/Arity` visible in the module that is being loaded.
import(Indicator) :-
    prolog_load_context(module, Importer),
    '$import'(Importer, Indicator).

%!  require(+Indicators) is det.
%!  public(+Indicators) is det.
%!  volatile(+Indicators) is det.
%!  mode(+Heads) is det.
%!  det(+Indicators) is det.
%!  compile_predicates(+Indicators) is det.
%!  expects_dialect(+Dialect) is det.
%   Declarations for other systems' compilers and tools. They are accepted, and change nothing.
require(_).
public(_).
volatile(_).
mode(_).
det(_).
compile_predicates(_).
expects_dialect(_).

%!  module_transparent(+Indicators) is det.
%   Has no effect, and says so if a module is being loaded. Use meta_predicate/1.
module_transparent(Indicators) :-
    (   prolog_load_context(module, user)
    ->  true
    ;   print_message(warning,
                      format("module_transparent/1 has no effect: declare ~q with meta_predicate/1",
                             [Indicators]))
    ).

%!  no_style_check(+Check) is det.
%   Turns off the warning `single_var`, `discontiguous`, or `all` of them.
no_style_check(Check) :-
    forall(( member(Name-Ours, [single_var-singleton, (discontiguous)-(discontiguous)]),
             memberchk(Check, [Name, all])
           ),
           style_check(-Ours)).

%!  dynamic(:Indicators, +Options) is det.
%   The same as dynamic/1.
dynamic(Indicators, _) :-
    dynamic(Indicators).

%!  source_file(:Head, ?File) is nondet.
%   The predicate of Head was loaded from File.
source_file(Head, File) :-
    predicate_property(Head, file(File)).

%!  exists_source(+File) is semidet.
%   File names a source or a library that can be loaded.
exists_source(File) :-
    '$exists_source'(File).

%!  current_predicate(?Name, :Head) is nondet.
%   Head is the most general goal of a predicate called Name.
current_predicate(Name, Qualified) :-
    strip_module(Qualified, Context, Term),
    (   nonvar(Term),
        Term = Module:Head
    ->  true
    ;   Module:Head = Context:Term
    ),
    (   nonvar(Head)
    ->  functor(Head, Name, Arity),
        current_predicate(Module:Name/Arity)
    ;   current_predicate(Module:Name/Arity),
        functor(Head, Name, Arity)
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
