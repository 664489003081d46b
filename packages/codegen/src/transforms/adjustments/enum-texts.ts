import { configured, type Findings } from '../../diagnostics/findings.js';
import type { StaticLookup } from '../../model/lookups.js';
import type { Model } from '../../model/model.js';
import type { Adjustments } from '../../settings/adjustments.js';
import type { Setting } from './setting.js';

/** Gives the values of enums the texts that the configuration has, and notes the enums that still show bare numbers. */
export function nameEnumValues(
  { lookups }: Model,
  stated: Adjustments['enums'] = {},
  setting: Setting,
  findings: Findings,
): void {
  const tables = lookups.filter((lookup): lookup is StaticLookup => lookup.kind === 'static');
  for (const [name, texts] of Object.entries(stated)) {
    const named = tables.filter(({ table }) => table === name);
    if (named.length === 0)
      setting.at(name).unknown(
        'enum',
        name,
        tables.map(({ table }) => table),
      );
    for (const { items } of named) {
      for (const [value, text] of Object.entries(texts)) {
        const item = items.find(({ id }) => String(id) === value);
        if (item) item.text = text;
        else
          setting
            .at(name)
            .at(value)
            .unknown(
              'value',
              value,
              items.map(({ id }) => String(id)),
            );
      }
    }
  }
  for (const { table, items } of tables) {
    const bare = items.filter(({ id, text }) => typeof id === 'number' && text === String(id)).map(({ id }) => id);
    const about = { subject: { field: table }, topic: 'enum texts' };
    if (bare.length > 0) {
      const correction = { enums: { [table]: Object.fromEntries(bare.map((id) => [id, '<text>'])) } };
      findings.record({ ...about, result: `'${table}' shows ${bare.join(', ')} as bare numbers`, correction });
    } else if (Object.hasOwn(stated, table)) {
      findings.record({
        ...about,
        rule: configured,
        result: `'${table}' shows ${items.map(({ text }) => text).join(', ')}`,
      });
    }
  }
}
