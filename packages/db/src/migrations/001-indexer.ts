import { createdAtSql, mayBeBarredSql } from '../record-expressions.ts'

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
  tracked integer not null default 0,
  statusAt integer,
  purgedAt integer,
  readAt integer,
  storedRecords integer not null default 0,
  storedBytes integer not null default 0
) strict;
create index accountTracked on account (id) where tracked = 1;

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
  sinceRev text,
  refusedCid text,
  json text
) strict;
create index recordByAccount on record (accountId, collection, seq);
create index recordByCollection on record (collection, seq) where visible = 1;
create index recordByCreation on record (collection, ${createdAtSql('')}) where visible = 1;
create index recordMaybeBarred on record (collection) where ${mayBeBarredSql('')};
create table recordSeq (latest integer not null) strict;
insert into recordSeq values (0);

create table recordChange (
  seq integer primary key,
  recordId integer not null,
  kind text not null
) strict;

create table refusal (
  id integer primary key,
  uri text not null unique,
  did text not null,
  cid text,
  reason text not null,
  refusedAt integer not null
) strict;
create index refusalByDid on refusal (did);

create table indexJob (
  accountId integer not null,
  kind text not null,
  requests integer not null,
  dueAt integer not null,
  failures integer not null default 0,
  error text,
  primary key (accountId, kind)
) strict, without rowid;
create index indexJobByDue on indexJob (kind, dueAt);
create index indexJobRequested on indexJob (kind, failures) where requests > 0;
create index indexJobFailed on indexJob (kind) where error is not null;

create table linkPath (
  id integer primary key,
  collection text not null,
  path text not null,
  links integer not null default 0,
  unique (collection, path)
) strict;

create table link (
  targetId integer not null,
  pathId integer not null,
  seq integer not null,
  recordId integer not null,
  accountId integer not null,
  repeats integer not null,
  primary key (targetId, pathId, seq)
) strict, without rowid;

create table linkTally (
  targetId integer not null,
  pathId integer not null,
  links integer not null,
  accounts integer not null,
  primary key (targetId, pathId)
) strict, without rowid;

create table linker (
  targetId integer not null,
  pathId integer not null,
  accountId integer not null,
  links integer not null,
  firstSeq integer not null,
  primary key (targetId, pathId, accountId)
) strict, without rowid;
create index linkerByArrival on linker (targetId, pathId, firstSeq);

create table inbox (id integer primary key, did text not null unique) strict;
create table inboxEntry (
  inboxId integer not null,
  collection text not null,
  rkey text not null,
  uri text not null,
  recordId integer not null,
  primary key (inboxId, collection, rkey, uri)
) strict, without rowid;
`
