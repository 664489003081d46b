import './mt-form.js';
import { dataObject, text } from '@mortise/data-objects';
import { html } from 'lit';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { focused, mount, queryAll } from '../../test/page.js';

async function append(count) {
  const fields = Object.fromEntries(Array.from({ length: count }, (_, index) => [`field${index}`, text()]));
  const page = await mount(html`<div></div>`);
  const form = page.appendChild(
    Object.assign(document.createElement('mt-form'), { object: dataObject(fields).create() }),
  );
  await new Promise(requestAnimationFrame);
  return form;
}

test('a long form fills the window first, and then has every field without any scrolling', async () => {
  const form = await append(300);
  const first = queryAll('input');
  expect(first.length).toBeLessThan(100);
  expect(first.at(-1).getBoundingClientRect().bottom).toBeGreaterThan(innerHeight);
  first[0].focus();
  await form.updateComplete;
  await expect.poll(() => queryAll('input').length).toBe(300);
  expect([focused(), scrollY]).toEqual([first[0], 0]);

  first.at(-1).focus();
  await userEvent.keyboard('{Tab}');
  expect(focused().name).toBe(`field${first.length}`);
  expect(queryAll('label').at(-1).checkVisibility({ contentVisibilityAuto: true })).toBe(true);
});

test('a form of up to a hundred fields is whole in its first frame', async () => {
  await append(100);
  expect(queryAll('input')).toHaveLength(100);
});
