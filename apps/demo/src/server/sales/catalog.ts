import type { TableAddress } from '@mortise/contracts';
import { type Implementation, implement, implementLookup, type LookupImplementation } from '@mortise/server';
import { table } from '@mortise/server/kysely';
import { sql } from 'kysely';
import type * as z from 'zod';
import * as sdk from '../../sdk/sales/index.js';
import type { Database } from '../database/schema.js';

export function offersOn(db: Database, productId: number): Promise<sdk.Catalog_OffersOutput[]> {
  const offers = table(db, sdk.Catalog_OffersOutput, { name: 'offer', key: 'id' });
  return offers.search({}, sql`id in (select offer_id from product_offer where product_id = ${productId})`);
}

/** What the sales forms choose from, apart from what depends on a customer. */
export function catalog(db: Database): (Implementation | LookupImplementation)[] {
  const options = { access: { policy: 'Sales' } };

  function served(
    address: TableAddress,
    row: z.ZodType<{ id: number; name: string; active?: boolean }>,
    name: string,
    columns = {},
  ): LookupImplementation {
    const { search } = table(db, row, { name, key: 'id', columns });
    const items = async () =>
      (await search()).map(({ id, name: text, active, ...attributes }) => ({ id, text, active, attributes }));
    return implementLookup(address, items, options);
  }

  return [
    implement(sdk.ICatalogService, { offers: ({ productId }) => offersOn(db, productId) }, options),
    served(sdk.SubcategoryTable, sdk.Catalog_SubcategoriesOutput, 'subcategory'),
    served(sdk.ProductTable, sdk.Catalog_ProductsOutput, 'product'),
    served(sdk.OfferTable, sdk.Catalog_AllOffersOutput, 'offer', {
      productIds: sql`array(select product_id from product_offer where offer_id = offer.id)`,
    }),
    served(sdk.TerritoryTable, sdk.SalesTeam_TerritoriesOutput, 'territory'),
    served(sdk.SalesPersonTable, sdk.SalesTeam_PeopleOutput, 'sales_person'),
  ];
}
