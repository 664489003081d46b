import { createClient } from '@mortise/contracts';
import { html, render } from 'lit';
import { CustomerCreditCardsCacheLoader, OrderObject } from '#sdk';

const order = OrderObject.create({ client: createClient({ baseUrl: '/api' }) });
const card = order.at('payment.creditCard.creditCardId');
card.loadChoices(CustomerCreditCardsCacheLoader, { personId: order.at('customer.personId') });
await order.read({ orderId: 39998 });
render(html`<mt-form .object=${order}></mt-form>`, document.body);
