export const vectors: string = `
create table vectorSpace (
  id integer primary key,
  model text not null unique,
  dimensions integer not null,
  added integer not null default 0,
  centre blob,
  centredAt integer not null default 0,
  projection blob
) strict;

create table vector (
  seq integer primary key autoincrement,
  itemId integer not null unique,
  spaceId integer not null,
  version text not null,
  relabelled integer not null,
  chunks blob not null,
  clustering blob
) strict;

create table vectorCode (
  seq integer primary key,
  spaceId integer not null,
  entries blob not null
) strict;
`

// The text is folded before it is indexed, so the quickest tokenizer serves every script.
export const up: string = `
create virtual table postSearch using fts5 (
  title, body, facets, content = '', contentless_delete = 1, tokenize = 'porter ascii'
);

create table embeddingQueue (postId integer primary key) strict;
create table embeddingState (pending integer not null, spaceId integer) strict;
insert into embeddingState values (0, null);

create table apiToken (
  id integer primary key autoincrement,
  name text not null unique collate nocase,
  tokenHash text not null unique,
  createdAt integer not null
) strict;
`
