import type { LookupItem, LookupStatus } from '@mortise/cache-loaders';
import type { ChoiceProperty } from '@mortise/data-objects';
import { useCallback, useEffect, useState } from 'react';
import { useTracked } from './use-tracked.js';

/** One choice, in the shape that most drop-down components take. */
export interface ChoiceOption<Item extends LookupItem = LookupItem> {
  /** Its id as text, which `inputProps.onChange` takes. */
  readonly value: string;
  readonly label: string;
  readonly item: Item;
}

/** What a component needs to offer the choices of a field. */
export interface ChoicesState<Item extends LookupItem = LookupItem> {
  /** They include the current choice, so that a control can always show its name. */
  readonly options: ChoiceOption<Item>[];
  readonly status: LookupStatus;
  /** Why they could not be loaded. */
  readonly error: unknown;
  /** Loads them again after a failure. */
  readonly retry: () => void;
}

/** The answer to a search, and the question that it belongs to. */
interface Found<Item> {
  readonly question: readonly unknown[];
  readonly items?: readonly Item[];
  readonly error?: unknown;
}

/**
 * Gives the choices of a field, and renders again when they change, as they do when they depend on another field.
 *
 * @param typed - What the user has typed into a type-ahead. The options are then its matches, which the server finds
 * if the table is too large to load.
 *
 * @example
 * const { options } = useChoices(order.at('status'));
 */
export function useChoices<Value, Item extends LookupItem>(
  property: ChoiceProperty<Value, Item>,
  typed?: string,
): ChoicesState<Item> {
  const { choices, items, status, error } = useTracked(
    useCallback(() => {
      const { choices, items, status, error } = property;
      return { choices, items, status, error };
    }, [property]),
  );
  const [found, setFound] = useState<Found<Item>>();
  const [tries, setTries] = useState(0);

  // biome-ignore lint/correctness/useExhaustiveDependencies: other choices, or another try, need another search.
  useEffect(() => {
    if (typed === undefined) return;
    const search = new AbortController();
    const keep = (answer: Omit<Found<Item>, 'question'>): void => {
      if (!search.signal.aborted) setFound({ question: [property, typed, tries], ...answer });
    };
    property.suggest(typed, { signal: search.signal }).then(
      (items) => keep({ items }),
      (error: unknown) => keep({ error }),
    );
    return () => search.abort();
  }, [property, typed, status, tries]);

  const retry = useCallback(() => {
    property.retry();
    setTries((count) => count + 1);
  }, [property]);
  const optionsOf = (offered: readonly Item[]): ChoiceOption<Item>[] =>
    [...offered, ...items.filter(({ id }) => !offered.some((item) => item.id === id))].map((item) => ({
      value: String(item.id),
      label: property.displayTextOf(item),
      item,
    }));

  if (typed === undefined) return { options: optionsOf(choices), status, error, retry };
  const isAnswered = [property, typed, tries].every((part, at) => part === found?.question[at]);
  // The last matches stay in view until the next ones come.
  const options = optionsOf((found?.question[0] === property && found.items) || []);
  if (!isAnswered) return { options, status: 'loading', error: undefined, retry };
  return { options, status: found?.items ? 'ready' : 'failed', error: found?.error, retry };
}
