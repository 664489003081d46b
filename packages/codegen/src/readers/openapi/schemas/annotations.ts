import type { Documented, Json } from '../../../model/declaration.js';
import type { Member } from '../../../model/types.js';
import { folded } from '../../../model/words.js';
import type { DocumentNode } from '../../../parsers/documents/document-node.js';
import type { Conjunction } from './conjunction.js';

/** What a schema, a parameter or an operation says about itself for people. */
export function documentationOf(node: DocumentNode): Documented {
  const texts = [node.get('summary').text?.trim(), node.get('description').text?.trim()];
  const doc = [...new Set(texts)].filter(Boolean).join('\n\n');
  return { ...(doc && { doc }), ...(node.get('deprecated').boolean && { deprecated: true }) };
}

/** What the schemas of a member say about it beside its type. Of two statements, the more specific wins. */
export function annotationsOf(name: string, schema: Conjunction): Omit<Member, 'name' | 'type' | 'required'> {
  const stated = (keyword: string, parts: readonly DocumentNode[]): DocumentNode | undefined =>
    parts.findLast((part) => part.has(keyword))?.get(keyword);
  // The title and description of a named schema are its own, not those of each member that has it as its type.
  const [own, all] = [schema.own, schema.parts];
  const title = stated('title', own)?.text;
  // Some generators write a member's whole comment as its title, which is too long for a label.
  const isSentence = title !== undefined && (title.trim().split(/\s+/).length > 4 || /\w{3}\.$/.test(title));
  return {
    doc: stated('description', own)?.text?.trim() || (isSentence ? title : undefined),
    label: title && !isSentence && folded(title) !== folded(name) ? title : undefined,
    deprecated: stated('deprecated', own)?.boolean,
    example: (stated('example', own) ?? stated('examples', own)?.get(0))?.value as Json | undefined,
    default: stated('default', all)?.value as Json | undefined,
    readOnly: stated('readOnly', all)?.boolean,
    writeOnly: stated('writeOnly', all)?.boolean,
    sensitive: stated('format', all)?.text === 'password' || undefined,
  };
}
