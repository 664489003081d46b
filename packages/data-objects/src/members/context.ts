import type { LookupCache } from '@mortise/cache-loaders';
import type { Client } from '@mortise/contracts';
import type { Texts } from '../texts/texts.js';

/** What an object and all its members take from the application. */
export interface Context {
  /** Makes the calls of `read`, `save`, `delete` and the lookups. */
  readonly client?: Client | undefined;
  /** By default the one that all objects of the client share. */
  readonly lookups?: LookupCache | undefined;
  /** A language tag for numbers, dates and sorting; the platform's by default. */
  readonly locale: string;
  /** An IANA name; the platform's by default. */
  readonly timeZone: string;
  /** An ISO 4217 code; `USD` by default. */
  readonly currency: string;
  /** Gives the time as `Date.now` does. */
  readonly clock: () => number;
  /** Translations of labels and built-in texts. */
  readonly texts: Texts;
  /** Is told when a listener, formula or validator throws; `console.error` by default. */
  readonly onError: (error: unknown) => void;
}

/** The context given to `create`, any part of which can be left out. */
export type ContextOptions = { readonly [Name in keyof Context]?: Context[Name] | undefined };

/** Fills in the defaults of a context. */
export function createContext(options: ContextOptions = {}): Context {
  const { currency = 'USD', clock = Date.now, texts = {}, onError = (error) => console.error(error) } = options;
  // Asking the platform costs as much as making dozens of fields, so it waits until a number or date needs it.
  // A format for numbers tells the locale without loading the calendars and time zones.
  let locale: string | undefined;
  let timeZone: string | undefined;
  return {
    ...options,
    currency,
    clock,
    texts,
    onError,
    get locale() {
      locale = options.locale ?? locale ?? Intl.NumberFormat().resolvedOptions().locale;
      return locale;
    },
    get timeZone() {
      timeZone = options.timeZone ?? timeZone ?? Intl.DateTimeFormat().resolvedOptions().timeZone;
      return timeZone;
    },
  };
}
