import { LineList } from '../Orders/data-objects/LineList.js';

/** Shows a discount only on the lines that have one. */
export class LineListCustomized extends LineList {
  protected override onRowInitialized(row: this['row']): void {
    const discount = row.at('discount');
    discount.visible = () => (discount.value ?? 0) > 0;
  }
}
