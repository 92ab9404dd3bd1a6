export const up: string = `
create table forumState (
  id integer primary key check (id = 1),
  structureVersion integer not null,
  contentVersion integer not null
) strict;
insert into forumState values (1, 0, 0);

create trigger accountShowsDifferently after update of handle, displayName, avatarCid, active on account
when old.handle is not new.handle or old.displayName is not new.displayName
  or old.avatarCid is not new.avatarCid or old.active is not new.active
begin update forumState set contentVersion = contentVersion + 1; end;

create table structure (
  id integer primary key,
  collection text not null,
  uri text not null,
  cid text not null,
  json text not null,
  timeline text not null
) strict;

create table membership (
  id integer primary key,
  accountId integer not null,
  rkey text not null,
  current integer not null,
  roleUri text not null,
  timeline text not null,
  invitedBy text,
  joinedAt integer not null
) strict;
create index membershipByAccount on membership (accountId, current);
create index membershipByJoining on membership (joinedAt, rkey) where current = 1;
create index membershipByRole on membership (roleUri, joinedAt, rkey) where current = 1;
create index membershipByInviter on membership (invitedBy, joinedAt, rkey) where current = 1;

create table post (
  id integer primary key,
  key integer not null,
  authorId integer not null,
  topicId integer not null,
  parentId integer,
  state text not null,
  sortAt integer not null,
  judgedAt integer not null,
  editedAt integer,
  live integer not null,
  up integer not null,
  down integer not null,
  originScore integer not null
) strict;
create index postByTopic on post (topicId, sortAt);
create index postByAuthor on post (authorId, parentId is null, sortAt, key) where state = 'visible';
create index postByArrival on post (authorId, judgedAt);
create index postByEdit on post (editedAt) where editedAt is not null;
create index postHeld on post (judgedAt) where state = 'held';

create table postContent (
  id integer primary key,
  uri text not null,
  cid text not null,
  createdAt text not null,
  extras text,
  html text not null
) strict;

create table topic (
  id integer primary key,
  key integer not null,
  title text not null,
  slug text not null,
  url text,
  tags text not null,
  ownBoardId integer not null,
  boardId integer not null default 0,
  visible integer not null default 0,
  pinned integer not null default 0,
  lockedUntil integer not null default 0,
  answerId integer,
  replyCount integer not null default 0,
  lastPostId integer not null default 0,
  activeAt integer not null default 0,
  version integer not null default 0
) strict;
create index topicByKey on topic (key);
create index topicByOwnBoard on topic (ownBoardId);
create index topicByBoard on topic (boardId);
create index topicPinned on topic (boardId) where pinned = 1 and visible = 1;

create table listing (
  topicId integer not null,
  scope integer not null,
  key integer not null,
  sortAt integer not null,
  activeAt integer not null,
  score integer not null,
  replyCount integer not null,
  primary key (topicId, scope)
) strict, without rowid;
create index listingByActivity on listing (scope, activeAt, key);
create index listingByAge on listing (scope, sortAt, key);
create index listingByScore on listing (scope, score, sortAt, key);
create index listingUnanswered on listing (scope, sortAt, key) where replyCount = 0;

create table tag (id integer primary key, name text not null unique, topics integer not null) strict;
create index tagByUse on tag (topics desc, name) where topics > 0;

create table postCount (id integer primary key, topics integer not null, replies integer not null) strict;

create table vote (
  id integer primary key,
  voterId integer not null,
  subjectId integer not null,
  rkey text not null,
  direction integer not null,
  judgedAt integer not null,
  eligible integer not null,
  counted integer not null
) strict;
create index voteBySubject on vote (subjectId, voterId);
create index voteByVoter on vote (voterId);

create table scoreChange (
  seq integer primary key autoincrement,
  postId integer not null,
  up integer not null,
  down integer not null
) strict;

create table modAction (
  id integer primary key,
  rkey text not null,
  action text not null,
  subjectId integer not null,
  accountId integer not null,
  createdById integer not null,
  createdAt integer not null,
  reason text,
  boardId integer,
  expiresAt integer,
  hidePosts integer not null,
  lapsed integer not null default 0
) strict;
create index modActionBySubject on modAction (subjectId, rkey);
create index modActionByKey on modAction (rkey);
create index modActionByAccount on modAction (accountId, rkey);
create index modActionByAction on modAction (action, rkey);
create index modActionByModerator on modAction (createdById, rkey);
create index modActionApprovals on modAction (accountId, createdAt) where action = 'approve';
create index modActionByExpiry on modAction (expiresAt) where expiresAt is not null and lapsed = 0;

create table outbox (
  id integer primary key autoincrement,
  collection text not null,
  rkey text not null,
  cid text,
  json text,
  queuedAt integer not null,
  attempts integer not null default 0,
  error text,
  abandoned integer not null default 0
) strict;

create table signIn (tokenHash text primary key, did text not null, expiresAt integer not null) strict;
create index signInByAccount on signIn (did);
create index signInByExpiry on signIn (expiresAt);
`
