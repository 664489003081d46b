import { CustomerAddressesCacheLoader } from '../Customers/lookups/CustomerAddressesCacheLoader.js';
import { OrderCustomerObject } from '../Orders/data-objects/OrderCustomerObject.js';

/** Offers the addresses of the customer's store, or else of the person. */
export class OrderCustomerObjectCustomized extends OrderCustomerObject {
  protected override onInitialized(): void {
    const partyId = () => this.at('storeId').value ?? this.at('personId').value;
    this.at('billingAddress.addressId').loadChoices(CustomerAddressesCacheLoader, { partyId });
    this.at('shippingAddress.addressId').loadChoices(CustomerAddressesCacheLoader, { partyId });
    this.at('lookup').configure({ trackChanges: false });
  }
}
