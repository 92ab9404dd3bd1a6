const NOTE_BLOBS = `insert into blobUse
  select distinct atom, new.id from json_tree(new.json)
  where key = '$link' and type = 'text' and path like '%.ref'`

export const up: string = `
create table preference (
  did text primary key,
  view text not null,
  sort text not null,
  theme text not null,
  caughtUpAt integer not null
) strict, without rowid;

create table readMarker (
  did text not null,
  topicKey integer not null,
  readAt integer not null,
  primary key (did, topicKey)
) strict, without rowid;

create table bookmark (
  id integer primary key autoincrement,
  did text not null,
  uri text not null,
  unique (did, uri)
) strict;
create index bookmarkByAge on bookmark (did, id);

create table draft (
  owner text not null,
  place text not null,
  savedAt integer not null,
  json text not null,
  primary key (owner, place)
) strict;
create index draftByAge on draft (savedAt);

create table upload (
  did text not null,
  id text not null,
  expiresAt integer not null,
  size integer not null,
  mimeType text not null,
  width integer not null,
  height integer not null,
  bytes blob not null,
  primary key (did, id)
) strict;
create index uploadByExpiry on upload (expiresAt, size);

create table oldPath (path text not null, uri text not null, primary key (path, uri)) strict, without rowid;

create table blobUse (cid text not null, recordId integer not null, primary key (cid, recordId)) strict, without rowid;
create index blobUseByRecord on blobUse (recordId);

create trigger blobsOfNewRecord after insert on record when instr(new.json, '"$link"')
begin delete from blobUse where recordId = new.id; ${NOTE_BLOBS}; end;

create trigger blobsOfChangedRecord after update of json on record
when instr(old.json, '"$link"') or instr(new.json, '"$link"')
begin delete from blobUse where recordId = old.id; ${NOTE_BLOBS}; end;

create trigger blobsOfRemovedRecord after delete on record when instr(old.json, '"$link"')
begin delete from blobUse where recordId = old.id; end;
`
