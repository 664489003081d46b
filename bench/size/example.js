// The README's example, with the import that registers every element at once.
import '@mortise/ui-lit';
import './order.js';
