import '@mortise/ui-lit/mt-app';
