import { CatalogOffersCacheLoader } from '../Catalog/lookups/CatalogOffersCacheLoader.js';
import { LineObject } from '../Orders/data-objects/LineObject.js';

/** Narrows the products and offers of a line, and prices it. */
export class LineObjectCustomized extends LineObject {
  protected override onInitialized(): void {
    const { subcategoryId, productId, offerId, quantity, unitPrice, discount, total } = this.properties;
    productId.cascade('subcategoryId', subcategoryId, { whenEmpty: 'unassigned' });
    offerId.loadChoices(CatalogOffersCacheLoader, { productId });

    // On edits only, so that a stored line keeps the price that it was sold at.
    unitPrice.compute(() => productId.item?.attributes.listPrice, { on: 'edit' });
    discount.compute(() => offerId.item?.attributes.discount ?? 0, { on: 'edit' });
    discount.visible = () => (discount.value ?? 0) > 0;
    total.compute(() => (unitPrice.value ?? 0) * (1 - (discount.value ?? 0)) * (quantity.value ?? 0));
  }
}
