import { can, keepDrafts, keepHistory } from '@mortise/data-objects';
import { CustomerCreditCardsCacheLoader } from '../Customers/lookups/CustomerCreditCardsCacheLoader.js';
import { OrderObject } from '../Orders/data-objects/OrderObject.js';
import { OrderStatus } from '../Orders/lookups/OrderStatus.js';

/** The rules of an order that reach across its sections. */
export class OrderObjectCustomized extends OrderObject {
  protected override onInitialized(): void {
    const card = this.at('payment.creditCard.creditCardId');
    card.loadChoices(CustomerCreditCardsCacheLoader, { personId: this.at('customer.personId') });

    const status = this.at('status');
    status.value = OrderStatus.Open;
    status.access = () => (can(this.context, 'Staff') ? 'full' : 'read-only');
    this.actions.delete.visible = () => can(this.context, 'Staff');
    this.editable = () => status.baseline !== OrderStatus.Shipped;

    keepDrafts(this);
    keepHistory(this);
  }
}
