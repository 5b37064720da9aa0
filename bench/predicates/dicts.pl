% Lookups and updates in a dict with the five keys of a record, and in one with 200 keys.
person(person{name: ann, age: 30, city: oslo, email: none, phone: 555}).

large(Dict) :-
    findall(Key-N, ( between(1, 200, N), atom_concat(key, N, Key) ), Pairs),
    dict_pairs(Dict, large, Pairs).

case('get_dict/3', person(D), get_dict(phone, D, _)).
case('get_dict/3 (missing)', person(D), \+ get_dict(title, D, _)).
case('get_dict/3 (200 keys)', large(D), get_dict(key77, D, _)).
case('dict.key', person(D), _ is D.age + D.phone).
case('dict.get(Key, Default)', person(D), _ = D.get(title, none)).
case('dict.put(Key, Value)', person(D), _ = D.put(age, 31)).
case('put_dict/4 (replacing)', person(D), put_dict(age, D, 31, _)).
case('put_dict/4 (adding)', person(D), put_dict(title, D, dr, _)).
case('put_dict/4 (200 keys)', large(D), put_dict(key77, D, 0, _)).
case('put_dict/3', person(D), put_dict(_{age: 31, title: dr}, D, _)).
case('del_dict/4', person(D), del_dict(city, D, _, _)).
case('dict :< dict', person(D), _{age: _, name: _} :< D).
case('dict_pairs/3', person(D), dict_pairs(D, _, _)).
