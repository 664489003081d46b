// A generated form with numbers and choices that the server gives, and no list, which reads and saves its record.
import '@mortise/ui-lit/mt-form';
import { createClient } from '@mortise/contracts';
import { html, render } from 'lit';
import { LineObject } from '#sdk';

const line = LineObject.create({ client: createClient({ baseUrl: '/api' }) });
render(html`<mt-form .object=${line}></mt-form>`, document.body);
line.read({ lineId: 1 });
