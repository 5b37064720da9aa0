/** <module> A term as HTML
@autoload false
*/
:- module(term_html, [term//2]).

:- use_module(library(http/html_write)).

%!  term(@Term, +Options)// is det.
%   The text that write_term/2 gives for Term with these Options, in one `span`. Its class tells the
%   type of Term, as in `pl-atom`, `pl-int` or `pl-compound`. The parts of Term have no spans.
term(Term, Options) -->
    { format(string(Text), "~W", [Term, Options]),
      once(class(Term, Class))
    },
    html(span(class(Class), Text)).

class(Term, 'pl-var') :- var(Term).
class(Term, 'pl-list') :- is_list(Term).
class(Term, 'pl-int') :- integer(Term).
class(Term, 'pl-rational') :- rational(Term).
class(Term, 'pl-float') :- float(Term).
class(Term, 'pl-string') :- string(Term).
class(Term, 'pl-compound') :- compound(Term).
class(_, 'pl-atom').
