import { beefReader } from './beef/beef-reader.js';
import { openApiReader } from './openapi/openapi-reader.js';
import { radReader } from './rad/rad-reader.js';
import type { Reader } from './reader.js';
import { xomReader } from './xom/xom-reader.js';

/** Every format of models. A file belongs to the first reader that recognises it. */
export const readers: readonly Reader[] = [xomReader, beefReader, radReader, openApiReader];
