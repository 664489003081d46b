import { statusTones } from '../../../status-tones.js';
import { OrderList } from '../Orders/data-objects/OrderList.js';

/** Shows each status as a badge. */
export class OrderListCustomized extends OrderList {
  protected override onInitialized(): void {
    this.properties.status.configure({ badge: statusTones });
  }
}
