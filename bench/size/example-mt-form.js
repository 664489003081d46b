// The README's example, with the import of the one element that it uses.
import '@mortise/ui-lit/mt-form';
import './order.js';
