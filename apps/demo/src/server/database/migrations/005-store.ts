export const store = `
  create table store (key text primary key, value text not null, expiry timestamptz not null);
  create index store_expiry on store (expiry);
`;
