import { can, keepDrafts, keepHistory } from '@mortise/data-objects';
import { dayIn } from '../../../calendar.js';
import { statusTones } from '../../../status-tones.js';
import { CustomerCreditCardsCacheLoader } from '../Customers/lookups/CustomerCreditCardsCacheLoader.js';
import { OrderObject } from '../Orders/data-objects/OrderObject.js';
import { OrderStatus } from '../Orders/lookups/OrderStatus.js';
import { ShipMethod } from '../Orders/lookups/ShipMethod.js';

/** The database has the same rate, and what it works out is what is stored. */
const taxRate = 0.08;
const daysUntilDue = 14;

/** The rules of an order that reach across its sections. */
export class OrderObjectCustomized extends OrderObject {
  protected override onInitialized(): void {
    const card = this.at('payment.creditCard.creditCardId');
    card.loadChoices(CustomerCreditCardsCacheLoader, { personId: this.at('customer.personId') });

    const { number, status } = this.properties;
    number.visible = false;
    status.configure({ default: OrderStatus.Open, badge: statusTones });
    status.editable = false;
    this.editable = () => status.baseline !== OrderStatus.Shipped;
    this.actions.delete.visible = () => can(this.context, 'Staff');

    this.#fillIn();
    this.#addUp();
    keepDrafts(this);
    keepHistory(this);
  }

  /** An order starts from today's date and from the customer's last order, so that most need only their lines. */
  #fillIn(): void {
    const { timeZone, clock } = this.context;
    this.at('orderDate').configure({ default: dayIn(timeZone, clock()) });
    this.at('dueDate').configure({ default: dayIn(timeZone, clock(), daysUntilDue) });

    const last = () => this.at('customer.customerId').item?.attributes.lastOrder;
    this.at('payment.shipMethod').compute(() => last()?.shipMethod ?? ShipMethod.Ground, { on: 'edit' });
    for (const name of ['territoryId', 'salesPersonId'] as const)
      this.at('sales').properties[name].compute(() => last()?.[name], { on: 'edit' });
  }

  #addUp(): void {
    const lines = this.at('lines');
    const { subTotal, tax, totalDue } = this.at('payment').properties;
    subTotal.compute(() => Number(lines.columnTotals.get('total') ?? 0));
    tax.compute(() => (subTotal.value ?? 0) * taxRate);
    totalDue.compute(() => (subTotal.value ?? 0) + (tax.value ?? 0));
    lines.addValidator((rows) => (this.isNew && rows.length === 0 ? 'Add at least one line.' : undefined));
  }
}
