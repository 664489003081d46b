import { can } from '@mortise/data-objects';
import { OrderCriteria } from '../Orders/data-objects/OrderCriteria.js';

/** Narrows the choices of an order search, and keeps other customers out of a customer's. */
export class OrderCriteriaCustomized extends OrderCriteria {
  protected override onInitialized(): void {
    const { region, territoryId, salesPersonId, storeName, personName } = this.properties;
    territoryId.cascade('region', region);
    salesPersonId.cascade('territoryId', territoryId, { includeUnassigned: true });
    salesPersonId.configure({ displaySeparator: '; ' });
    this.field('orderDate').reversedText = 'The first order date cannot be after the last.';
    for (const name of [storeName, personName]) name.access = () => (can(this.context, 'Staff') ? 'full' : 'none');
  }
}
