import type { ContextOptions } from '@mortise/data-objects';
import { createContext, createElement, type ReactElement, type ReactNode, useContext, useMemo } from 'react';

const Provided = /* @__PURE__ */ createContext<ContextOptions>({});

/** The props of {@link MortiseProvider}. */
export interface MortiseProviderProps {
  /** The client, locale and so on. It adds to what an outer provider gives. */
  readonly context: ContextOptions;
  readonly children?: ReactNode;
}

/**
 * Gives a context to every {@link useDataObject} inside it.
 *
 * @example
 * <MortiseProvider context={{ client }}><App /></MortiseProvider>
 */
export function MortiseProvider({ context, children }: MortiseProviderProps): ReactElement {
  const outer = useMortiseContext();
  const value = useMemo(() => ({ ...outer, ...context }), [outer, context]);
  return createElement(Provided.Provider, { value }, children);
}

/** Gives what the providers around a component hold, for example to reach the client. */
export function useMortiseContext(): ContextOptions {
  return useContext(Provided);
}
