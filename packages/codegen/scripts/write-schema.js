import { writeFileSync } from 'node:fs';
import { editorSchema } from '../dist/config/config-schema.js';

writeFileSync(new URL('../mortise.schema.json', import.meta.url), JSON.stringify(editorSchema(), null, 2));
