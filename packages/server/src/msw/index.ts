export { type MockApi, type MockCall, type MockOptions, mockApi, type Override } from './mock-api.js';
export type { MockPart } from './mock-parts.js';
