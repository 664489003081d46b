import { file } from '@mortise/data-objects';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { leaveField, mountField, press, sample } from '../../../test/fields.js';
import { expectAccessible, focused, query, rendered } from '../../../test/page.js';

const named = (name) => new File(['x'], name);
const shown = () => [...query<HTMLInputElement>('input').files].map(({ name }) => name);

describe('the control of a file', () => {
  test('takes the files that are chosen, and gives them up again by keyboard', async () => {
    const property = sample(file({ multiple: true, required: true, accept: '.pdf' }));
    await mountField(property);
    const input = query<HTMLInputElement>('input');
    expect(input).toMatchObject({ type: 'file', accept: '.pdf' });
    await userEvent.upload(input, [named('a.pdf'), named('b.pdf')]);
    await expect.poll(() => property.displayText).toBe('a.pdf, b.pdf');
    await expectAccessible();

    await press('{Tab}{Enter}');
    expect([property.value, shown(), focused()]).toEqual([null, [], input]);
    await leaveField();
    expect(input).toHaveAccessibleDescription('Sample is required.');
  });

  test('shows a file that code sets, and only its name once it is read-only', async () => {
    const property = sample(file());
    await mountField(property);
    property.value = named('photo.png');
    await rendered();
    expect(shown()).toEqual(['photo.png']);
    property.editable = false;
    await rendered();
    expect(query('input')).toMatchObject({ type: 'text', readOnly: true, value: 'photo.png' });
  });
});
