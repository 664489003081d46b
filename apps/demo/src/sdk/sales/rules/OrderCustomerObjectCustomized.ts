import { can, remoteSearch } from '@mortise/data-objects';
import { CustomerAddressesCacheLoader } from '../Customers/lookups/CustomerAddressesCacheLoader.js';
import { CustomerSuggestCacheLoader } from '../Customers/lookups/CustomerSuggestCacheLoader.js';
import { OrderCustomerObject } from '../Orders/data-objects/OrderCustomerObject.js';

/** Finds the customer as the user types, and offers the addresses of their store, or else their own. */
export class OrderCustomerObjectCustomized extends OrderCustomerObject {
  protected override onInitialized(): void {
    const { customerId, storeId, personId } = this.properties;
    // Staff search all customers on the server. Anyone else is offered only themselves, and so need not choose.
    const search = can(this.context, 'Staff') ? remoteSearch('words', { id: 'customerId' }) : undefined;
    customerId.configure({ search, selectSole: !search, width: 60, placeholder: 'Name, store or account' });
    customerId.loadChoices(CustomerSuggestCacheLoader, { limit: 20 });
    customerId.visible = true;

    const picked = () => customerId.item?.attributes;
    for (const name of ['storeId', 'personId'] as const) this.at(name).compute(() => picked()?.[name]);
    for (const name of ['storeName', 'personName', 'accountNumber'] as const)
      this.at(name).compute(() => picked()?.[name]);

    for (const name of ['billingAddress', 'shippingAddress'] as const) {
      const { addressId } = this.at(name).properties;
      addressId.loadChoices(CustomerAddressesCacheLoader, { partyId: () => storeId.value ?? personId.value });
      addressId.configure({ selectSole: true });
      // Until there is a customer, that is what is missing.
      addressId.required = () => customerId.value !== null;
      addressId.compute(() => picked()?.lastOrder?.[`${name}Id`], { on: 'edit' });
    }
  }
}
