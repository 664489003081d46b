import randexp from 'randexp';
import type { Constraints } from './constraints.js';
import type { Random } from './random.js';

// The package is CommonJS, whose default export Node and bundlers unwrap differently.
const RandExp = randexp.default ?? randexp;

type Writer = (random: Random, name: string) => string;

const oneOf =
  (choices: string): Writer =>
  (random) =>
    random.pick(choices.split(','));

const firstName = oneOf('Ada,Bruno,Chen,Dana,Emeka,Farah,Goran,Hana,Ivo,Jonas,Keiko,Lucia,Mateo,Nadia');
const lastName = oneOf('Adler,Brandt,Costa,Dubois,Eriksen,Fischer,Garcia,Haddad,Ito,Jensen,Kowalski,Larsen');
const adjective = oneOf('Amber,Bright,Calm,Deep,Early,Fine,Grand,High,Inner,Light,North,Open,Quiet,Swift');
const noun = oneOf('arch,brook,cedar,dune,field,grove,harbour,island,lake,meadow,orchard,peak,ridge,summit');
const title: Writer = (random, name) => `${adjective(random, name)} ${noun(random, name)}`;
const email: Writer = (random, name) =>
  `${firstName(random, name)}.${lastName(random, name)}@example.com`.toLowerCase();
const url: Writer = (random, name) => `https://example.com/${noun(random, name)}`;
const guid: Writer = (random) => random.fill('%%%%%%%%-%%%%-4%%%-8%%%-%%%%%%%%%%%%');
const time: Writer = (random) =>
  `${String(random.integer(8, 17)).padStart(2, '0')}:${random.pick(['00', '15', '30'])}:00`;

/** What ends or falls due is later than what starts, and stays in the future. */
const date: Writer = (random, name) => {
  const year = /\b(?:end|ends|due|until|to|expir\w*)\b/.test(name) ? 2060 : 2020;
  return new Date(Date.UTC(year, 0, random.integer(1, 1800))).toISOString().slice(0, 10);
};

const formats: Readonly<Record<string, Writer>> = {
  date,
  time,
  email,
  url,
  guid,
  uuid: guid,
  datetime: (random, name) => `${date(random, name)}T${time(random, name)}Z`,
  duration: (random) => `P${random.integer(1, 30)}D`,
  base64: (random, name) => btoa(noun(random, name)),
  hostname: (random, name) => `${noun(random, name)}.example.com`,
  ipv4: (random) => `192.0.2.${random.integer(1, 254)}`,
  ipv6: (random) => random.fill('2001:db8::%%%%'),
};

/** By the words of a member's name. */
const meanings: readonly (readonly [RegExp, Writer])[] = [
  [/\be ?mail\b/, email],
  [/\b(?:url|uri|link|website)$/, url],
  [/\b(?:phone|telephone|mobile|fax)\b/, (random) => random.fill('202-555-01##')],
  [/\b(?:first|given|middle) name$/, firstName],
  [/\b(?:last name|family name|surname)$/, lastName],
  [
    /\b(?:(?:person|full|user|contact) name|author|by)$/,
    (random, name) => `${firstName(random, name)} ${lastName(random, name)}`,
  ],
  [/\bcity$/, oneOf('Aarhus,Bologna,Cork,Denver,Ghent,Kyoto,Leeds,Porto,Quebec,Tartu')],
  [/\bcountry$/, oneOf('Belgium,Canada,Denmark,Estonia,Ireland,Italy,Japan,Portugal')],
  [
    /\b(?:street|address)(?: line)?\d?$/,
    (random, name) => `${random.integer(1, 99)} ${adjective(random, name)} Street`,
  ],
  [/\b(?:zip|postcode|post(?:al)? code)\b/, (random) => random.fill('#####')],
  [/\b(?:price|amount|total|cost|balance|rate)$/, (random) => `${random.integer(5, 500)}.${random.fill('#0')}`],
  [/\bslug$/, (random, name) => title(random, name).toLowerCase().replace(' ', '-')],
  [/\bcolou?r$/, (random) => random.fill('%%%%%%')],
  [/\b(?:name|title|subject|label)$/, title],
  [/\b(?:id|key|code|number|e ?tag|sku)$/, (random) => random.fill('AA####')],
  [
    /\b(?:description|comments?|notes?|summary|message)$/,
    (random, name) => `${title(random, name)} by the ${noun(random, name)}.`,
  ],
];

/** Tells whether a member's format or name says what its text should look like. */
export function canWrite({ format = '', patterns }: Constraints, name: string, random: Random): boolean {
  const text = meanings.find(([words]) => words.test(name))?.[1](random, name);
  return Object.hasOwn(formats, format) || (text !== undefined && patterns.every((pattern) => pattern.test(text)));
}

/** A text that suits a member's name and format. If the first tries do not fit, later ones follow its patterns. */
export function sampleText(constraints: Constraints, name: string, random: Random, attempt: number): string {
  const { format, patterns, least, most } = constraints;
  if (attempt > 1 && patterns.length > 0 && attempt % 4 !== 0) {
    return fromPattern(random.pick(patterns), constraints, random);
  }
  const formatted = format !== undefined && Object.hasOwn(formats, format) ? formats[format] : undefined;
  if (formatted) return formatted(random, name);
  const write = meanings.find(([words]) => words.test(name))?.[1] ?? title;
  const text = write(random, name).slice(0, most).trimEnd();
  return text.padEnd(least, 'x');
}

function fromPattern(pattern: RegExp, { least, most }: Constraints, random: Random): string {
  // The library knows no Unicode properties, so each stands for some of its ASCII members.
  const ranges: Record<string, string> = { Lu: 'A-Z', N: '0-9', Nd: '0-9' };
  const inClass = (text: string): string => text.replace(/\\p\{(\w+)\}/g, (_all, name) => ranges[name] ?? 'a-z');
  const source = pattern.source.replace(/\\p\{\w+\}|\\.|\[(?:\\.|[^\]\\])*\]/g, (piece) =>
    piece.startsWith('\\p') ? `[${inClass(piece)}]` : inClass(piece),
  );
  try {
    const generator = new RandExp(source, pattern.flags);
    const longest = Math.min(most, Math.max(least, 0) + 8);
    generator.max = longest;
    generator.randInt = (from, to) => random.integer(from, to);
    // An unanchored pattern may match less than the shortest length allowed.
    const text = generator.gen();
    return text.padEnd(least, text.at(-1) ?? 'x');
  } catch {
    return '';
  }
}
