import type { Policies } from '@mortise/contracts';

/** The rules that both the screens and the server go by. */
export const policies = {
  Sales: ({ roles }) => roles.some((role) => ['Employee', 'StoreContact', 'IndividualCustomer'].includes(role)),
  Staff: ({ roles }) => roles.includes('Employee'),
} satisfies Policies;

export const samplePassword = 'mortise';

/** One account for each role. The first start makes them, and the login page offers them. */
export const sampleAccounts = [
  { userName: 'sales', name: 'Sales Desk', role: 'Employee', customerId: null, reach: 'All orders' },
  { userName: 'hr', name: 'People Team', role: 'HR', customerId: null, reach: 'Employees and reviews' },
  { userName: 'store', name: 'Store Buyer', role: 'StoreContact', customerId: 1, reach: "One store's orders" },
  {
    userName: 'customer',
    name: 'Private Customer',
    role: 'IndividualCustomer',
    customerId: 2,
    reach: 'Their own orders',
  },
  { userName: 'vendor', name: 'Vendor', role: 'Vendor', customerId: null, reach: 'Neither sales nor people' },
] as const;
