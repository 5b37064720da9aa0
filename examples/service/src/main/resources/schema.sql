create table role (person varchar not null, role varchar not null, primary key (person, role));
create table owner (document varchar primary key, person varchar not null);
create index on owner (person);

insert into role values ('bob', 'manager'), ('cy', 'auditor'), ('eve', 'under_investigation');
insert into owner values ('memo', 'ann'), ('budget', 'bob'), ('diary', 'eve');
