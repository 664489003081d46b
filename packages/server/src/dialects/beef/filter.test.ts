import { expect, test } from 'vitest';
import { parseFilter } from '../../searches/filter-parser.js';

test.each(['fe000000-0000-4000-8000-000000000001', '10000000-0000-4000-8000-000000000001'])(
  'a filter finds the GUID %s however a client writes it',
  (guid) => {
    const quoted = parseFilter(`id eq '${guid}'`);
    expect([guid, guid.replaceAll('-', '')].map((text) => parseFilter(`id eq ${text}`))).toEqual([quoted, quoted]);
  },
);
