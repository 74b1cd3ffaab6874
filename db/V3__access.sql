-- Without a row here, a server on loopback is open. Afterwards one administrator with a password always remains.
create table account (
    id            bigint generated always as identity primary key,
    name          text not null unique, -- in lower case
    role          text not null,        -- VIEWER, OPERATOR or ADMINISTRATOR
    password_hash text,                 -- bcrypt; null where an OpenID Connect provider vouches for the person
    issuer        text,
    subject       text,
    created_at    timestamptz not null default now(),
    last_login_at timestamptz,
    unique (issuer, subject),
    check ((password_hash is null) = (issuer is not null) and (issuer is null) = (subject is null))
);

-- Every hash below is SHA-256. Sessions, tokens and browsers are named by 256 random bits, which need no slow one.
create table account_session (
    hash       bytea primary key,
    account_id bigint not null references account on delete cascade,
    expires_at timestamptz not null
);
create index on account_session (account_id);

create table api_token (
    id           bigint generated always as identity primary key,
    hash         bytea not null unique,
    account_id   bigint not null references account on delete cascade,
    name         text not null,
    role         text not null, -- it acts with this or its owner's present role, whichever is lower
    created_at   timestamptz not null default now(),
    expires_at   timestamptz,
    last_used_at timestamptz
);
create index on api_token (account_id);

-- Browsers that have logged in before. Strangers' wrong passwords do not count against them.
create table known_browser (
    hash       bytea not null,
    account_id bigint not null references account on delete cascade,
    expires_at timestamptz not null,
    primary key (hash, account_id)
);
create index on known_browser (account_id);

create table login_count (
    name_hash  bytea not null, -- hashed, since people type passwords into the wrong field; empty for any name
    source     text not null,  -- an address or a known browser; empty for any stranger
    failures   integer not null,
    expires_at timestamptz not null,
    primary key (name_hash, source)
);

-- Keys that every server must share.
create table server_secret (
    name  text primary key,
    value text not null
);
