/** <module> Writing HTML
html//1 turns a term into a list of tokens, and print_html/1 writes those. Text and the values of
attributes are escaped, so they stay text.

| Term | Stands for |
|---|---|
| `Tag(Content)`, `Tag(Attributes, Content)` | An element. The one argument of an empty element, such as `img`, is its attributes |
| An atom, a string or a number, or `Format-Arguments` | Text |
| A list | Its items |
| `&(Entity)` | A character, by name or number |
| `\Rule` | What the grammar rule gives |
| `\List` | The items of List as they are, with no escaping |
| `Module:Term` | Term, with its rules in Module |

An attribute is `Name(Value)`, `Name=Value` or `Name`. A value is text, `Format-Arguments`, a list of
words, `A+B` for both, `Location+Parameters` for a query, `encode(Text)` for part of a URL, or
`location_by_id(Id)` for the path of a handler.

@autoload false
*/
:- module(html_write,
          [ html//1, html/4, page//1, page//2, page//3, reply_html_page/2, reply_html_page/3,
            html_begin//1, html_end//1, html_quoted//1, html_quoted_attribute//1,
            html_post//2, html_receive//1, html_receive//2, html_root_attribute//2, xhtml_ns//2,
            print_html/1, print_html/2, html_print_length/2,
            html_set_options/1, html_current_option/1,
            (html_meta)/1, op(1150, fx, html_meta)
          ]).

:- use_module(library(http/html_write/markup)).
:- use_module(library(http/html_write/quotations)).

:- meta_predicate
    html(:, ?, ?), page(:, ?, ?), page(:, :, ?, ?), page(+, :, :, ?, ?), reply_html_page(:, :),
    reply_html_page(+, :, :), html_post(+, :, ?, ?), html_receive(+, 3, ?, ?), html_meta(:).

:- dynamic chosen/1.

%!  html(:Content)// is det.
%   The tokens of Content.
%
%       ?- forall(phrase(html(b(class(x), 'a<b')), Tokens), print_html(Tokens)), nl.
%       <b class="x">a&lt;b</b>
%       true.
html(Module:Content) --> content(Content, Module).

content(Term, _) --> { var(Term), !, instantiation_error(Term) }.
content([], _) --> !.
content([Item|Items], Module) --> !, content(Item, Module), content(Items, Module).
content(Text, _) --> { atomic(Text) }, !, html_quoted(Text).
content(Module:Content, _) --> !, content(Content, Module).
content(\Raw, _) --> { is_list(Raw) }, !, foldl(raw, Raw).
content(\Rule, Module) --> !, call(Module:Rule).
content(Format-Arguments, _) --> !, { format(string(Text), Format, Arguments) }, html_quoted(Text).
content(&(Entity), _) --> !, { entity_text(Entity, Text) }, [Text].
content(element(Tag, Attributes, Content), Module) --> !, element(Tag, Attributes, Content, Module).
content(Element, Module) -->
    { compound_name_arguments(Element, Tag, Arguments) },
    (   { Arguments = [Attributes, Content] }
    ->  element(Tag, Attributes, Content, Module)
    ;   { Arguments = [Only] }
    ->  (   { is_empty_element(Tag) }
        ->  element(Tag, Only, [], Module)
        ;   element(Tag, [], Only, Module)
        )
    ;   { domain_error(html, Element) }
    ).

raw(Item) -->
    (   { subsumes_term(_-_, Item) }
    ->  { Item = Format-Arguments, format(string(Text), Format, Arguments) },
        [Text]
    ;   { must_be(atomic, Item) },
        [Item]
    ).

element(Tag, Attributes, Content, Module) -->
    start_tag(Tag, Attributes),
    (   { memberchk(Tag, [script, style]) }
    ->  { phrase(code(Content, Module), Parts),
          atomic_list_concat(Parts, Code),
          check_code(Tag, Code)
        },
        [Code]
    ;   content(Content, Module)
    ),
    (   { Tag == head } -> html_receive(head, head_items) ; [] ),
    html_end(Tag).

% A browser reads no entities in a script or a style, so nothing is escaped there.
code(Term, _) --> { var(Term), !, instantiation_error(Term) }.
code([], _) --> !.
code([Item|Items], Module) --> !, code(Item, Module), code(Items, Module).
code(Module:Content, _) --> !, code(Content, Module).
code(\Rule, Module) -->
    !,
    { phrase(content(\Rule, Module), Tokens), with_output_to(string(Text), print_html(Tokens)) },
    [Text].
code(Text, _) --> raw(Text).

%!  html(+Quotation, +Variables, +Names, -Content) is det.
%   The syntax of quasi-quotations such as `{|html(Name)||<b>Name</b>|}`, which give content for html//1.
%   Each of the Variables takes the place of its name, where that is the whole of an element or of a value.
html(Quotation, Variables, Names, Content) :-
    quoted_content(Quotation, Variables, Names, Content).

%!  html_begin(+Element)// is det.
%!  html_end(+Tag)// is det.
%   A start tag and an end tag. The arguments of Element are the attributes.
html_begin(Element) -->
    { Element =.. [Tag|Attributes] },
    start_tag(Tag, Attributes).

html_end(Tag) -->
    (   { is_empty_element(Tag) }
    ->  []
    ;   { check_name(Tag), tag_layout(Tag, _, Before-After) },
        line_ends(Before), ['</', Tag, >], line_ends(After)
    ).

start_tag(Tag, Attributes) -->
    { check_name(Tag), tag_layout(Tag, Before-After, _) },
    line_ends(Before), [<, Tag],
    (   { Tag == html, chosen(dialect(xhtml)) }
    ->  attributes(xmlns='http://www.w3.org/1999/xhtml')
    ;   []
    ),
    attributes(Attributes),
    (   { Tag == html } -> html_receive(html_begin, root_attributes) ; [] ),
    (   { is_empty_element(Tag), chosen(dialect(xhtml)) } -> ['/>'] ; [>] ),
    line_ends(After).

line_ends(none) --> !.
line_ends(Count) --> [nl(Count)].

%!  html_quoted(+Text)// is det.
%!  html_quoted_attribute(+Text)// is det.
%   Text, escaped for the content of an element or for the value of an attribute.
html_quoted(Text) --> { escaped_content(Text, Escaped) }, [Escaped].

html_quoted_attribute(Text) --> { escaped_value(Text, Escaped) }, [Escaped].

%!  page(:Content)// is det.
%!  page(:Head, :Body)// is det.
%!  page(+Style, :Head, :Body)// is det.
%   A whole document. If `user:head//2` or `user:body//2` takes Style and the content, it makes that
%   part; `user:head//1` and `user:body//1` take the content alone.
page(Content) -->
    doctype,
    html(html(Content)).

page(Head, Body) -->
    page(default, Head, Body).

page(Style, Head, Body) -->
    { html_current_option(content_type(Type)) },
    doctype,
    html_post(head, meta(['http-equiv'('content-type'), content(Type)])),
    html(html([\part(head, Style, Head), \part(body, Style, Body)])).

doctype -->
    { html_current_option(doctype(Type)) },
    (   { Type == '' } -> [] ; ['<!DOCTYPE ', Type, >] ).

part(Tag, Style, Content) -->
    (   { '$has_hook'(user, Tag, 4) },
        call(user:Tag, Style, Content)
    ->  []
    ;   { '$has_hook'(user, Tag, 3) },
        call(user:Tag, Content)
    ->  []
    ;   element(Tag, [], Content, user)
    ).

%!  reply_html_page(:Head, :Body) is det.
%!  reply_html_page(+Style, :Head, :Body) is det.
%   Writes a document, after the header that a handler of an HTTP request needs.
reply_html_page(Head, Body) :-
    reply_html_page(default, Head, Body).

reply_html_page(Style, Head, Body) :-
    once(phrase(page(Style, Head, Body), Tokens)),
    html_current_option(content_type(Type)),
    format("Content-type: ~w~n~n", [Type]),
    print_html(Tokens).

%!  html_post(+Mailbox, :Content)// is det.
%!  html_receive(+Mailbox)// is det.
%!  html_receive(+Mailbox, :Rule)// is det.
%   What is posted anywhere in a document appears where it is received: sorted and without duplicates,
%   or as Rule gives it from the list of all that was posted. The `head` element receives `head`.
html_post(Mailbox, Content) --> [mailbox(Mailbox, post(Content))].

html_receive(Mailbox) --> html_receive(Mailbox, sorted_items).

html_receive(Mailbox, Rule) --> [mailbox(Mailbox, accept(Rule))].

%!  html_root_attribute(+Name, +Value)// is det.
%!  xhtml_ns(+Prefix, +Uri)// is det.
%   Give the `html` element an attribute. The second declares a namespace, if the dialect is XHTML.
html_root_attribute(Name, Value) --> html_post(html_begin, Name=Value).

xhtml_ns(Prefix, Uri) -->
    (   { chosen(dialect(xhtml)) } -> html_root_attribute(xmlns:Prefix, Uri) ; [] ).

sorted_items(Items) --> { sort(Items, Sorted) }, html(Sorted).

head_items(Items) --> { list_to_set(Items, Distinct) }, html(Distinct).

root_attributes(Posted) -->
    { findall(Attribute, ( member(Item, Posted), strip_module(Item, _, Attribute) ), All),
      sort(All, Attributes)
    },
    attributes(Attributes).

%!  print_html(+Tokens) is det.
%!  print_html(+Stream, +Tokens) is det.
%   Writes the tokens, with what has been posted in its place.
print_html(Tokens) :-
    current_output(Stream),
    print_html(Stream, Tokens).

print_html(Stream, Tokens) :-
    must_be(list, Tokens),
    convlist(posting, Tokens, Posted),
    print_tokens(Tokens, Stream, Posted).

posting(mailbox(Mailbox, post(Content)), Mailbox-Content).

print_tokens([], _, _).
print_tokens([Token|Tokens], Stream, Posted) :-
    (   Token = nl(Count)
    ->  most_line_ends(Tokens, Count, Most, Rest),
        format(Stream, "~*c", [Most, 0'\n])
    ;   Rest = Tokens,
        (   Token = mailbox(Mailbox, Action)
        ->  print_mail(Action, Mailbox, Stream, Posted)
        ;   write(Stream, Token)
        )
    ),
    print_tokens(Rest, Stream, Posted).

most_line_ends([nl(Count)|Tokens], Most0, Most, Rest) :-
    !,
    Most1 is max(Count, Most0),
    most_line_ends(Tokens, Most1, Most, Rest).
most_line_ends(Rest, Most, Most, Rest).

print_mail(post(_), _, _, _).
print_mail(accept(Module:Rule), Mailbox, Stream, Posted) :-
    partition(is_for(Mailbox), Posted, Own, Others),
    pairs_values(Own, Contents),
    maplist(seen_from(Module), Contents, Items),
    once(phrase(call(Module:Rule, Items), Tokens)),
    print_tokens(Tokens, Stream, Others).

is_for(Mailbox, Address-_) :-
    Address == Mailbox.

seen_from(Module, Poster:Content, Item) :-
    (   Poster == Module -> Item = Content ; Item = Poster:Content ).

%!  html_print_length(+Tokens, -Length) is det.
%   print_html/1 would write Length characters.
html_print_length(Tokens, Length) :-
    with_output_to(string(Text), print_html(Tokens)),
    string_length(Text, Length).

%!  html_set_options(+Options) is det.
%!  html_current_option(?Option) is nondet.
%   The options are `dialect(html5)`, `dialect(html4)` or `dialect(xhtml)`, which also sets the other two:
%   `doctype(Text)` and `content_type(Type)`.
html_set_options(Options) :-
    must_be(list, Options),
    maplist(set_option, Options).

set_option(Option) :-
    must_be(ground, Option),
    (   Option = dialect(Given)
    ->  (   Given == html -> Dialect = html4 ; Dialect = Given ),
        must_be(oneof([html5, html4, xhtml]), Dialect),
        retractall(chosen(_)),
        assertz(chosen(dialect(Dialect)))
    ;   Option =.. [Name, _],
        memberchk(Name, [doctype, content_type])
    ->  functor(Old, Name, 1),
        retractall(chosen(Old)),
        assertz(chosen(Option))
    ;   domain_error(html_option, Option)
    ).

html_current_option(Option) :-
    (   chosen(dialect(Dialect)) -> true ; Dialect = html5 ),
    dialect_options(Dialect, Doctype, Type),
    findall(Set, chosen(Set), Chosen),
    merge_options(Chosen, [dialect(Dialect), doctype(Doctype), content_type(Type)], Options),
    (   nonvar(Option) -> memberchk(Option, Options) ; member(Option, Options) ).

dialect_options(html5, html, 'text/html; charset=UTF-8').
dialect_options(html4,
                'HTML PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN" "http://www.w3.org/TR/html4/loose.dtd"',
                'text/html; charset=UTF-8').
dialect_options(xhtml,
                'html PUBLIC "-//W3C//DTD XHTML 1.0 Transitional//EN" \c
                 "http://www.w3.org/TR/xhtml1/DTD/xhtml1-transitional.dtd"',
                'application/xhtml+xml; charset=UTF-8').

%!  html_meta(:Heads) is det.
%   As meta_predicate/1, where `html` marks an argument that is content for html//1.
html_meta(Module:Heads) :-
    comma_list(Heads, Each),
    forall(member(Head, Each),
           ( mapargs(meta_argument, Head, Declared), meta_predicate(Module:Declared) )).

meta_argument(Given, Declared) :-
    (   Given == html -> Declared = (:) ; Declared = Given ).
