export const up: string = `
create table app (
  clientId text primary key,
  name text not null,
  redirectUris text not null,
  createdAt integer not null
) strict;

create table appArtifact (
  kind text not null,
  idHash text not null,
  clientId text,
  did text,
  grantId text,
  payload text not null,
  expiresAt integer not null,
  usedAt integer,
  unique (kind, idHash)
) strict;
create index appArtifactByExpiry on appArtifact (kind, expiresAt);
create index appArtifactByGrant on appArtifact (grantId, kind) where grantId is not null;
create index appArtifactByMember on appArtifact (did, kind) where did is not null;
create index appArtifactByApp on appArtifact (clientId) where clientId is not null;
`
