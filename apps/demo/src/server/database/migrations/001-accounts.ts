export const accounts = `
  create table setting (name text primary key, value text not null);

  create table account (
    user_name text primary key,
    name text not null,
    role text not null,
    customer_id integer,
    password_hash text not null);
`;
