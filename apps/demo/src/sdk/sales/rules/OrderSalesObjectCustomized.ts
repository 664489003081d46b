import { OrderSalesObject } from '../Orders/data-objects/OrderSalesObject.js';

/** Narrows the sales people by territory. */
export class OrderSalesObjectCustomized extends OrderSalesObject {
  protected override onInitialized(): void {
    this.at('salesPersonId').cascade('territoryId', this.at('territoryId'), { includeUnassigned: true });
  }
}
