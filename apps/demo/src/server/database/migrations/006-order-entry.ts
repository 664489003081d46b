export const orderEntry = `
  alter table sales_order add column lines_revision integer not null default 1;

  create or replace view order_summary as
    select order_id, number, order_date, status, total_due, territory_id, sales_person_id,
      customer_id, store_name, person_name, region, purchase_order
    from sales_order left join customer_summary using (customer_id) left join territory on territory.id = territory_id;
`;
