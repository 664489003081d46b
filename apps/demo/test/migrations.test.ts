import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { scripts } from '../src/server/database/migrate.js';

test('a migration that databases have already had is never edited or renamed', () => {
  const digest = (script) => createHash('sha256').update(script.replace(/\s+/g, ' ')).digest('hex').slice(0, 12);
  expect(Object.fromEntries(Object.entries(scripts).map(([name, script]) => [name, digest(script)]))).toMatchObject({
    '001-accounts': 'c39f7c211b5c',
    '002-sales': '5f3f8e5a3ccc',
    '003-people': '6165bfcd38a5',
    '004-reference-data': '5a5809af5b7b',
    '005-store': 'ea8a66704c00',
    '006-order-entry': '4220cb99510b',
  });
});
