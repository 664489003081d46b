import type { LookupItem } from '@mortise/cache-loaders';
import { currentCause, Phase, untracked } from '../reactive/graph.js';
import type { ChoiceHost } from './choice-host.js';

/** Fills an empty, required choice with the only item on offer, as the option `selectSole` asks. */
export function followSoleChoice(
  { property, options, effect }: ChoiceHost,
  choices: () => readonly LookupItem[],
): void {
  // It runs after stale values have been dropped, and does not follow the value, so that the user can clear the field.
  effect(() => {
    if (!options().selectSole || !property.required || !property.editable) return;
    const [sole, other] = choices();
    if (!sole || other) return;
    untracked(() => {
      if (property.value !== null || property.unparsedText !== undefined) return;
      const value = property.multiple ? [sole.id] : sole.id;
      if (currentCause()?.kind === 'edit') property.value = value;
      // As a default it leaves the new record unmodified, so that closing it asks no question.
      else if (Reflect.get(property.parent ?? {}, 'isNew') && property.options.default === undefined)
        property.configure({ default: value });
    });
  }, Phase.check);
}
