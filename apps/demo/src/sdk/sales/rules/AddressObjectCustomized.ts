import { AddressObject } from '../Orders/data-objects/AddressObject.js';

/** Shows the details of the address that is picked. */
export class AddressObjectCustomized extends AddressObject {
  protected override onInitialized(): void {
    const picked = () => this.at('addressId').item?.attributes;
    for (const name of ['street', 'unit', 'postalCode', 'country'] as const)
      this.at(name).compute(() => picked()?.[name]);
    this.at('cityAndState').compute(() => [picked()?.city, picked()?.state].filter(Boolean).join(', '));
  }
}
