import type { Operation } from '../operations/operation.js';
import { isRecord } from '../schemas/structure.js';
import { writePairs } from './parameter-styles.js';

/** The body of a request. Axios adds the boundary to the type of a multipart one. */
export interface Body {
  readonly data: string | Blob | FormData;
  readonly type: string;
}

/** Encodes the wire form of an operation's body argument. */
export function writeBody(operation: Operation, value: unknown): Body {
  const { bodyFormat = 'json', contentType, json } = operation;
  const members = isRecord(value) ? Object.entries(value) : [];
  switch (bodyFormat) {
    case 'json':
      return { data: json.stringify(value), type: contentType ?? 'application/json' };
    case 'merge-patch':
      return { data: json.stringify(value), type: contentType ?? 'application/merge-patch+json' };
    case 'text':
      return { data: String(value), type: contentType ?? 'text/plain; charset=utf-8' };
    case 'binary': {
      const stated = contentType?.includes('*') ? undefined : contentType;
      const type = stated ?? ((value instanceof Blob && value.type) || 'application/octet-stream');
      // In Node, axios takes the type from the blob whatever the header says.
      return { data: new Blob([value as BlobPart], { type }), type };
    }
    case 'form': {
      const pairs = members.flatMap(([name, member]) =>
        writePairs({ name, style: isStructured(member) ? 'deepObject' : 'form', explode: true }, member, operation),
      );
      return { data: pairs.join('&'), type: contentType ?? 'application/x-www-form-urlencoded' };
    }
    case 'multipart': {
      const data = new FormData();
      for (const [name, member] of members) {
        for (const part of [member].flat()) {
          if (part instanceof Blob) data.append(name, part);
          else if (isStructured(part))
            data.append(name, new Blob([json.stringify(part)], { type: 'application/json' }));
          else if (part != null) data.append(name, String(part));
        }
      }
      return { data, type: 'multipart/form-data' };
    }
  }
}

function isStructured(value: unknown): boolean {
  return [value].flat().some(isRecord);
}
