import type { Operation } from '../../../model/services.js';
import type { TypeIndex } from '../../../model/type-index.js';
import { partsOf, type Type } from '../../../model/types.js';

/**
 * Only a whole body or a part of a multipart one can be a file. Anywhere else, `format: binary` is a text. A schema
 * that is used in both ways stays a file, which a reply may hold as a text all the same.
 */
export function settleFiles(operations: readonly Operation[], types: TypeIndex): void {
  const [raw, textual]: [Type[], Type[]] = [[], []];
  for (const { arguments: args, bodyFormat, output, outputFormat } of operations) {
    const carriesFiles = bodyFormat === 'multipart' || bodyFormat === 'binary';
    for (const argument of args) (argument.in === 'body' && carriesFiles ? raw : textual).push(argument.type);
    if (output) (outputFormat === 'binary' ? raw : textual).push(output);
  }
  const kept = partsReachedFrom(raw, types);
  for (const type of partsReachedFrom(textual, types)) {
    if (type.kind === 'file' && !kept.has(type)) Object.assign(type, { kind: 'string' });
  }
}

function partsReachedFrom(roots: readonly Type[], types: TypeIndex): Set<Type> {
  const reached = new Set(roots);
  for (const type of reached) {
    for (const part of type.kind === 'reference' ? [types.resolve(type)] : partsOf(type)) reached.add(part);
  }
  return reached;
}
