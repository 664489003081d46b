import { choice, dataObject, detailsView, type Layout, searchView } from '@mortise/data-objects';
import type { ViewTemplate } from '@mortise/ui-lit';
import { html } from 'lit';
import {
  CustomerPickerView,
  IOrderService,
  OrderListCustomized,
  OrderObjectCustomized,
  OrderStatus,
  OrderStatusTable,
} from '../sdk/sales/index.js';

// A Xomega model cannot give a view operations, so these two are declared by hand. The customer picker is generated.

const policy = 'Sales';

class StatusForm extends dataObject(
  { status: choice(OrderStatusTable, { required: true, filter: ({ id }) => id !== OrderStatus.Shipped }) },
  { name: 'StatusForm' },
) {}

const ship = { call: IOrderService.operations.ship, policy: 'Staff', confirm: true };
const changeStatus = { call: IOrderService.operations.changeStatus, policy: 'Staff', input: StatusForm };

/** What a clerk types for every order comes first, so that Tab leads from the customer straight to the lines. */
const layout: Layout = {
  groups: [
    { members: ['customer.customerId', 'status', 'payment.tax', 'payment.totalDue'] },
    { members: ['lines'] },
    { members: ['orderDate', 'dueDate', 'payment.shipMethod', 'purchaseOrder', 'comment'] },
  ],
  tabs: true,
};

export class OrderView extends detailsView(OrderObjectCustomized, {
  name: 'OrderView',
  title: 'Order {number}',
  policy,
  object: { layout },
  operations: {
    ship: { ...ship, from: { orderId: 'orderId' } },
    changeStatus: { ...changeStatus, from: { orderId: 'orderId' } },
  },
  links: {
    findCustomer: {
      view: () => CustomerPickerView,
      label: 'Find a Customer',
      at: 'customer',
      mode: 'dialog',
      values: { _action: 'search', _selection: 'single' },
      result: { 'customer.customerId': 'customerId' },
    },
  },
}) {
  protected override onInitialized(): void {
    const order = this.data;
    const isCancelled = () => order.at('status').value === OrderStatus.Cancelled;
    for (const operation of Object.values(this.operations))
      operation.visible = () => order.editable && !(operation.name === 'ship' && isCancelled());
  }
}

/** With a narrow column for the offer, the price still has room in a panel beside the list. */
const lineColumns = ['productId', 'quantity', { path: 'offerId', width: 8 }, 'unitPrice', 'total'];

/** Gives the order's lines their columns, and leaves all else to the built-in bodies. */
export const salesTemplate: ViewTemplate = (view) =>
  view instanceof OrderView
    ? html`<mt-details-view .view=${view}>
        <mt-grid slot="lines" .list=${view.data.at('lines')} .columns=${lineColumns}></mt-grid>
      </mt-details-view>`
    : undefined;

const eachRow = { fromRow: { orderId: 'orderId' }, rowName: 'number' };

export class OrdersView extends searchView(OrderListCustomized, {
  name: 'OrdersView',
  title: 'Orders',
  policy,
  operations: { ship: { ...ship, ...eachRow }, changeStatus: { ...changeStatus, ...eachRow } },
  links: {
    details: { view: () => OrderView, mode: 'inline', fromRow: { orderId: 'orderId' }, column: 'number' },
    new: { view: () => OrderView, label: 'New Order', values: { _action: 'create' } },
  },
}) {}
