import { type ContextOptions, type Definition, dataObject } from '@mortise/data-objects';
import { html } from 'lit';
import { page, userEvent } from 'vitest/browser';
import '../src/index.js';
import type { ControlChoice } from '../src/index.js';
import { mount, type PageOptions, query, rendered } from './page.js';

/** A property named `sample`, in an object of its own. */
export function sample<Made>(definition: Definition<Made, 'property'>, context?: ContextOptions): Made {
  const object = dataObject({ sample: definition }).create({ locale: 'en-US', timeZone: 'UTC', ...context });
  return object.properties.sample as Made;
}

/** Shows a field with the focus in it, followed by a button that the focus can move on to. */
export async function mountField(property: unknown, control?: ControlChoice, options?: PageOptions) {
  await mount(
    html`<mt-field .property=${property} .control=${control}></mt-field><button style="padding: 8px">Next</button>`,
    options,
  );
  const field = query<HTMLElementTagNameMap['mt-field']>('mt-field');
  field.focus();
  await rendered();
  return field;
}

/** Presses real keys, and waits for the page to follow. */
export async function press(keys: string): Promise<void> {
  await userEvent.keyboard(keys);
  await rendered();
}

export async function leaveField(): Promise<void> {
  (page.getByRole('button', { name: 'Next' }).element() as HTMLElement).focus();
  await rendered();
}
