export const up: string = `
create table notification (
  postId integer not null,
  recipientId integer not null,
  eventId integer not null,
  kind text not null,
  at integer not null,
  shown integer not null,
  read integer not null,
  primary key (postId, recipientId, eventId)
) strict, without rowid;
create index notificationByRecipient on notification (recipientId, shown, read, at);

create table watch (
  subjectId integer not null,
  accountId integer not null,
  level text not null,
  since integer not null,
  primary key (subjectId, accountId)
) strict, without rowid;
create index watchByAccount on watch (accountId, since);

create table topicLink (
  topicKey integer not null,
  recordId integer not null,
  primary key (topicKey, recordId)
) strict, without rowid;
create index topicLinkByRecord on topicLink (recordId);
`
