export const people = `
  create table reference_item (
    id integer generated always as identity primary key,
    list text not null,
    code text not null,
    text text not null,
    is_active boolean not null default true,
    unique (list, code));

  create table employee (
    id uuid primary key default gen_random_uuid(),
    row_version integer not null default 1,
    first_name text not null,
    last_name text not null,
    email text not null,
    gender text not null,
    start_date date not null,
    phone text,
    address_street text,
    address_city text,
    address_postal_code text,
    termination_date date,
    termination_reason text,
    created_by text,
    created_date timestamptz,
    updated_by text,
    updated_date timestamptz);
  create unique index on employee (lower(email));

  create table emergency_contact (
    id uuid primary key default gen_random_uuid(),
    employee_id uuid not null references employee,
    position integer not null,
    name text not null,
    phone text not null,
    relationship text);
  create index on emergency_contact (employee_id);

  create table review (
    id uuid primary key default gen_random_uuid(),
    row_version integer not null default 1,
    employee_id uuid not null references employee on delete cascade,
    date date not null,
    outcome text not null,
    reviewer text not null,
    notes text);
  create index on review (employee_id);
`;
