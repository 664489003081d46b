import { CreditCardObject } from '../Orders/data-objects/CreditCardObject.js';

/** Shows the number and expiry of the card that is picked. */
export class CreditCardObjectCustomized extends CreditCardObject {
  protected override onInitialized(): void {
    const card = this.at('creditCardId');
    this.at('cardNumber').compute(() => card.item?.attributes.number);
    this.at('expiry').compute(
      () => card.item && `${card.item.attributes.expiryMonth}/${card.item.attributes.expiryYear}`,
    );
  }
}
