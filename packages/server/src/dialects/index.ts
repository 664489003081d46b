import type { Dialect } from '@mortise/contracts';
import { memberOf } from '@mortise/contracts/wire';
import type { ServerDialect } from '../exchanges/dialect.js';
import { beefServer } from './beef/beef.js';
import { plainServer } from './plain.js';
import { xomegaServer } from './xomega/xomega.js';

const dialects: Readonly<Record<string, ServerDialect>> = {
  beef: beefServer,
  plain: plainServer,
  xomega: xomegaServer,
};

export function serverDialectOf({ name }: Dialect): ServerDialect {
  const dialect = memberOf(dialects, name);
  if (dialect) return dialect;
  throw new Error(`The server does not speak the dialect "${name}". Use one of: ${Object.keys(dialects).join(', ')}.`);
}
