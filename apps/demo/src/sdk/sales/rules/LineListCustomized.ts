import { LineList } from '../Orders/data-objects/LineList.js';

/** Prices each line as it is typed, and adds the lines up. */
export class LineListCustomized extends LineList {
  protected override onInitialized(): void {
    this.configure({ totals: ['total'], paging: 'none' });
  }

  protected override onRowInitialized(row: this['row']): void {
    const { productId, offerId, quantity, unitPrice, discount, total } = row.properties;
    productId.configure({ control: 'combobox' });
    quantity.configure({ default: 1 });
    offerId.cascade('productIds', productId);
    offerId.configure({ displayText: ({ text, attributes }) => `${discount.format(attributes.discount)} ${text}` });

    // On edits only, so that a stored line keeps the price that it was sold at.
    unitPrice.compute(() => productId.item?.attributes.listPrice, { on: 'edit' });
    discount.compute(() => offerId.item?.attributes.discount ?? 0, { on: 'edit' });
    total.compute(() => (unitPrice.value ?? 0) * (1 - (discount.value ?? 0)) * (quantity.value ?? 0));
  }
}
