export const up: string = `
create table keyValue (key text primary key, value text not null, expiresAt integer) strict;
create index keyValueByExpiry on keyValue (expiresAt) where expiresAt is not null;

create table uri (
  id integer primary key autoincrement,
  value text not null unique,
  pinned integer not null default 0
) strict;

create table account (
  id integer primary key,
  did text not null unique,
  handle text unique,
  pdsUrl text,
  active integer not null default 1,
  status text,
  displayName text,
  avatarCid text,
  tracked integer not null default 0
) strict;

create table record (
  id integer primary key,
  accountId integer not null,
  collection text not null,
  rkey text not null,
  rev text not null,
  cid text,
  seq integer not null,
  visible integer not null,
  firstSeenAt integer not null,
  arrivedAt integer,
  notBefore integer,
  editedAt integer,
  indexedAt integer not null,
  json text
) strict;
create index recordByAccount on record (accountId, collection);
`
