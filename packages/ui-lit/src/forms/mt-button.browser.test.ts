import { action, dataObject } from '@mortise/data-objects';
import { html } from 'lit';
import { describe, expect, test, vi } from 'vitest';
import { press } from '../../test/fields.js';
import { expectAccessible, focused, mount, query, queryAll, rendered } from '../../test/page.js';
import './mt-button.js';

async function mountButton(work = () => {}, confirm = undefined) {
  const handler = vi.fn(work);
  const approve = dataObject({ approve: action({ handler }) })
    .create()
    .at('approve');
  const element = await mount(html`<mt-button variant="primary" .action=${approve} .confirm=${confirm}></mt-button>`);
  element.focus();
  return { approve, handler, element, button: query('button') };
}

describe('a button', () => {
  test('follows the label, and the enabled and visible states, of its action', async () => {
    const { approve, handler, element, button } = await mountButton();
    approve.configure({ label: 'Sign off' });
    approve.enabled = false;
    await press('{Enter}');
    expect(button).toHaveAccessibleName('Sign off');
    expect(button.ariaDisabled).toBe('true');
    expect(handler).not.toHaveBeenCalled();
    approve.access = 'none';
    await rendered();
    expect(element.checkVisibility()).toBe(false);
  });

  test('shows that it is busy, keeps its size, name and focus, and runs once', async () => {
    const { promise, resolve } = Promise.withResolvers();
    const { handler, element, button } = await mountButton(() => promise);
    const done = vi.fn();
    element.addEventListener('mt-done', done);
    const { offsetWidth } = button;
    await press('{Enter} ');
    expect(button).toMatchObject({ ariaBusy: 'true', offsetWidth });
    expect(button).toHaveAccessibleName('Approve');
    await expectAccessible();
    resolve();
    await rendered();
    expect([button.ariaBusy, focused(), handler.mock.calls.length, done.mock.calls.length]).toEqual([
      'false',
      button,
      1,
      1,
    ]);
  });

  test('asks its question first, with the safe answer in focus', async () => {
    const { handler, button } = await mountButton(undefined, 'Really?');
    await press('{Enter}');
    expect(focused()).toHaveAccessibleName('Cancel');
    await expectAccessible();
    await press('{Escape}');
    await expect.poll(() => queryAll('dialog')).toEqual([]);
    expect(handler).not.toHaveBeenCalled();
    await press('{Enter}');
    await press('{Tab}{Enter}');
    expect(handler).toHaveBeenCalledOnce();
    expect(focused()).toBe(button);
  });
});
