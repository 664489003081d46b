import '@mortise/ui-lit/mt-form';
