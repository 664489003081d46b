import type { Model } from '../../model/model.js';
import type { DialectName, Operation } from '../../model/services.js';
import type { LoginRequest } from '../../model/sign-in.js';
import { TypeIndex } from '../../model/type-index.js';
import type { Member, Type } from '../../model/types.js';
import { folded } from '../../model/words.js';

/** An operation that can be called with nothing but a body. */
export interface Route extends Operation {
  readonly dialect: DialectName;
  /** The segments of its path, in lower case and without punctuation. */
  readonly words: readonly string[];
}

/** The names of members, folded, by the placeholder that fills them. */
export type Fillers = Readonly<Record<string, RegExp>>;

export const accessTokenName = /^(accesstoken|token|access|jwt|authtoken|jwttoken|bearertoken|idtoken|key)$/;
export const refreshTokenName = /^refresh(token)?$/;

/** The operations of a model that could have a part in signing in, and what their bodies and replies hold. */
export class Routes {
  readonly all: readonly Route[];
  /** The names of the header arguments of all operations. */
  readonly headers: readonly string[];
  readonly types: TypeIndex;

  constructor({ services, types }: Model) {
    this.types = TypeIndex.of(types);
    const operations = services.flatMap(({ operations, dialect, access }) =>
      operations.map((operation) => ({ ...operation, dialect, access: operation.access ?? access })),
    );
    this.headers = operations
      .flatMap((operation) => operation.arguments)
      .flatMap((argument) => (argument.in === 'header' ? (argument.wireName ?? argument.name) : []));
    this.all = operations
      .filter(({ path }) => !path.includes('{'))
      .filter((operation) =>
        operation.arguments.every(
          (own) => !own.required || own.in === 'body' || own.in === 'header' || own.in === 'cookie',
        ),
      )
      .map((operation) => ({ ...operation, words: operation.path.split(/[/?]/).map(folded).filter(Boolean) }));
  }

  /** The routes of some methods whose paths, as folded segments joined by slashes, match a pattern. */
  find(methods: readonly string[], path: RegExp): Route[] {
    return this.all.filter(({ method, words }) => methods.includes(method) && path.test(`/${words.join('/')}`));
  }

  /** Describes the request of a route. It is undefined if the body needs a member that nothing fills. */
  request(route: Route, fillers: Fillers, constants: Readonly<Record<string, unknown>> = {}): LoginRequest | undefined {
    const { path, method, bodyFormat = 'json' } = route;
    const body = this.#template(
      route.arguments.find((argument) => argument.in === 'body')?.type,
      fillers,
      constants,
      2,
    );
    if (!body || !['json', 'form', 'multipart'].includes(bodyFormat)) return undefined;
    const hasBody = Object.keys(body).length > 0;
    return {
      path: path.replace(/^\//, ''),
      method: method === 'POST' ? undefined : (method as LoginRequest['method']),
      format: hasBody && bodyFormat !== 'json' ? (bodyFormat as LoginRequest['format']) : undefined,
      body: hasBody ? body : undefined,
    };
  }

  /** The dotted path of the text in a reply whose name fits best, nearest to the top. */
  textPath(type: Type | undefined, names: RegExp, depth = 2): string | undefined {
    const members = this.#membersOf(type);
    const rank = ({ name }: Member): number =>
      names.source
        .replace(/[^a-z|]/g, '')
        .split('|')
        .indexOf(folded(name));
    const [own] = members
      .filter((member) => names.test(folded(member.name)) && this.#isText(member.type))
      .sort((a, b) => rank(a) - rank(b));
    if (own || depth === 0) return own?.name;
    return members.flatMap((member) => {
      const inner = this.textPath(member.type, names, depth - 1);
      return inner === undefined ? [] : `${member.name}.${inner}`;
    })[0];
  }

  #template(
    type: Type | undefined,
    fillers: Fillers,
    constants: Readonly<Record<string, unknown>>,
    depth: number,
  ): Record<string, unknown> | undefined {
    const members = this.#membersOf(type).filter(({ readOnly }) => !readOnly);
    const values = new Map<Member, unknown>();
    for (const [placeholder, names] of Object.entries(fillers)) {
      const fitting = members.filter(
        (member) => names.test(folded(member.name)) && !values.has(member) && this.#isText(member.type),
      );
      const member = fitting.find(({ required }) => required) ?? fitting[0];
      if (member) values.set(member, `{${placeholder}}`);
    }
    for (const member of members.filter((other) => !values.has(other))) {
      const inner =
        depth > 0 &&
        this.#membersOf(member.type).length > 0 &&
        this.#template(member.type, fillers, constants, depth - 1);
      if (inner && Object.keys(inner).length > 0 && (member.required || members.length === 1))
        values.set(member, inner);
      else if (Object.hasOwn(constants, member.name)) values.set(member, constants[member.name]);
      else if (member.required) {
        const own = this.types.resolve(member.type);
        const sole = own.kind === 'enum' && own.values.length === 1 ? own.values[0] : undefined;
        const value = member.default ?? sole ?? (own.kind === 'boolean' ? false : undefined);
        if (value === undefined && !this.types.admitsNull(member.type)) return undefined;
        values.set(member, value ?? null);
      }
    }
    return Object.fromEntries(
      members.filter((member) => values.get(member) !== undefined).map((member) => [member.name, values.get(member)]),
    );
  }

  /** Of a union, as where a second factor has a reply of its own, the first structure stands for the whole. */
  #membersOf(type: Type | undefined): Member[] {
    const own = type && this.types.resolve(type);
    const options = own?.kind === 'union' ? own.options : [own];
    return options.map((option) => this.types.membersOf(option)).find(Boolean) ?? [];
  }

  #isText(type: Type): boolean {
    return ['string', 'any', 'union'].includes(this.types.resolve(type).kind);
  }
}

/** Tells whether a request's body has a placeholder. */
export function sends(request: LoginRequest | undefined, placeholder: string): boolean {
  return JSON.stringify(request?.body ?? '').includes(`"{${placeholder}}"`);
}
