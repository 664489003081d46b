import '@mortise/ui-lit/mt-field';
