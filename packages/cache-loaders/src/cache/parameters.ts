/** A lookup's parameters as a form has them: any may still be without a value. */
export type PendingParameters<Parameters> = {
  readonly [Name in keyof Parameters]: Parameters[Name] | null | undefined;
};

/** The parameters that have a value. */
export function given(parameters: object): Record<string, unknown> {
  return Object.fromEntries(Object.entries(parameters).filter(([, value]) => value != null));
}

/** A text that is the same for equal parameters, whatever their order. */
export function parametersKey(parameters: object): string {
  const entries = Object.entries(given(parameters)).sort(([a], [b]) => (a < b ? -1 : 1));
  return JSON.stringify(entries, (_, value) => (typeof value === 'bigint' ? `${value}n` : value));
}
