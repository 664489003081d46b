import type { Message } from '@mortise/contracts';
import { keyLike, memberOf } from '@mortise/contracts/wire';
import { Composite } from '../../composites/composite.js';
import { DataMember } from '../../members/data-member.js';
import { Property } from '../../properties/property.js';
import { envelopeOf } from '../envelopes.js';
import * as internal from '../internal.js';
import type { RecordObject } from '../record-object.js';
import type { Role } from '../record-options.js';
import { stepsOf } from '../schemas.js';
import { choiceFor } from './parts.js';

/** Gives each of a server's messages the path of the field that the user sees for what it names. */
export function onFields(object: RecordObject, role: Role, messages: readonly Message[]): Message[] {
  const { options } = object;
  const envelopes = [envelopeOf(options, 'request', role), envelopeOf(options, 'reply', role), 'data.attributes'];
  return messages.map(({ path, ...message }) => {
    if (path === undefined) return message;
    const inner = envelopes.flatMap((envelope) =>
      envelope && `${path}.`.startsWith(`${envelope}.`) ? path.slice(envelope.length + 1) : [],
    );
    const field = [...inner, memberOf(options.arguments, path) ?? path].flatMap(
      (each) => fieldAt(object, each) ?? [],
    )[0];
    const found = field ? field[internal.pathFrom](object) : (inner[0] ?? path);
    return found ? { ...message, path: found } : message;
  });
}

/** Finds the field that stands for a path of a request: `tag_ids` for `tags.2`, or `region.id` for `region.name`. */
export function fieldAt(owner: DataMember, path: string): DataMember | undefined {
  let member: DataMember | undefined = owner;
  for (const name of stepsOf(path)) {
    // Only a union or a map has fields inside its value.
    if (!member || (member instanceof Property && !member.memberAt(name))) break;
    member = member instanceof Composite ? fieldNamed(member, name) : member.memberAt(name);
    member = choiceFor(member) ?? member;
  }
  return member === owner ? undefined : member;
}

function fieldNamed(owner: Composite, name: string): DataMember | undefined {
  const named = owner.memberAt(keyLike(owner.definitions, name) ?? name);
  if (named?.editable) return named;
  const members = owner.members.filter((member) => member instanceof DataMember);
  const standIn = members.find(
    (member) => member.name === named?.options.recordOf || stepsOf(member.options.readFrom)[0] === name,
  );
  // A server may name a member without the envelope that the form keeps.
  const envelopes = members
    .filter((member) => member instanceof Composite)
    .filter(({ options }) => options.onlyChanges);
  return standIn ?? named ?? envelopes.flatMap((envelope) => fieldNamed(envelope, name) ?? [])[0];
}
