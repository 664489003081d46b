import type { SourceFile } from '../../diagnostics/source.js';
import type { DocumentNode } from '../../parsers/documents/document-node.js';
import { parseDocument } from '../../parsers/documents/parse-document.js';
import type { ReadContext } from '../reader.js';

/** A URL, or the path of a network share. */
const remote = /^([a-z][\w+.-]+:|[\\/]{2})/i;

/** Finds what a `$ref` stands for, in its own file or in another local one. */
export class References {
  readonly #context: ReadContext;
  readonly #roots = new Map<string, DocumentNode | undefined>();
  readonly #targets = new Map<string, DocumentNode>();
  readonly #identified = new Map<DocumentNode, Map<string, DocumentNode>>();

  constructor(context: ReadContext) {
    this.#context = context;
  }

  /** The root of a file, which is parsed once. */
  rootOf(file: SourceFile): DocumentNode | undefined {
    if (!this.#roots.has(file.path)) this.#roots.set(file.path, parseDocument(file, this.#context.diagnostics));
    return this.#roots.get(file.path);
  }

  /** A parameter, response or the like, or the one that it refers to; undefined if that cannot be had. */
  follow(node: DocumentNode): DocumentNode | undefined {
    const seen = new Set<unknown>();
    let current: DocumentNode | undefined = node;
    while (current?.has('$ref')) {
      if (seen.has(current.value)) {
        this.#context.diagnostics.warning('this reference leads back to itself, and is passed over', node.get('$ref'));
        return undefined;
      }
      seen.add(current.value);
      current = this.resolve(current.get('$ref'));
    }
    return current;
  }

  /** What the text of a reference points at. One that leads nowhere is reported. */
  resolve(reference: DocumentNode): DocumentNode | undefined {
    const { diagnostics } = this.#context;
    const text = reference.text ?? '';
    const key = `${reference.file.path}\n${text}`;
    const stated = this.#targets.get(key) ?? this.#find(reference);
    if (!stated) return undefined;
    this.#targets.set(key, stated);

    const target = stated.exists ? stated : (inOwnScope(reference) ?? stated);
    if (text && target.exists) return target;
    const hint = diagnostics.suggest(target.key, target.parent?.keys ?? [], 'correct it, or declare what it names');
    diagnostics.warning(`the reference '${text}' leads nowhere, so what it stands for is unknown`, reference, hint);
    return undefined;
  }

  /** The place that a reference names, where there may be nothing; undefined if its file cannot be had. */
  #find(reference: DocumentNode): DocumentNode | undefined {
    const [address = '', fragment = ''] = (reference.text ?? '').split(/#(.*)/s).map(decode);
    const root = this.#baseOf(address, reference);
    return root && (fragment.startsWith('/') ? pointAt(fragment, root) : this.#anchored(fragment, root));
  }

  /** The file, or the schema with an `$id`, that a reference's fragment is looked up in. */
  #baseOf(address: string, reference: DocumentNode): DocumentNode | undefined {
    const { diagnostics, open } = this.#context;
    const own = this.rootOf(reference.file);
    if (address === '' || !own) return own;
    const identified = this.#identifiedIn(own).get(address);
    if (identified) return identified;

    if (remote.test(address)) {
      const hint = 'save a copy beside the document, and refer to it by a relative path';
      diagnostics.error(`the remote reference '${reference.text}' is refused: nothing is fetched`, reference, hint);
      return undefined;
    }
    const file = open(address, reference.file);
    if (file) return this.rootOf(file);
    const hint = 'give its path from the file that refers to it';
    diagnostics.warning(`the file '${address}' cannot be read, so what it declares is unknown`, reference, hint);
    return undefined;
  }

  #anchored(anchor: string, root: DocumentNode): DocumentNode {
    return anchor === '' ? root : (this.#identifiedIn(root).get(`#${anchor}`) ?? root.get(`#${anchor}`));
  }

  /** The schemas of a file by their `$id`, and by `#` and their `$anchor`. */
  #identifiedIn(root: DocumentNode): Map<string, DocumentNode> {
    const found = this.#identified.get(root) ?? new Map<string, DocumentNode>();
    const visit = (node: DocumentNode): void => {
      if (node.has('$id')) found.set(node.get('$id').text ?? '', node);
      if (node.has('$anchor')) found.set(`#${node.get('$anchor').text}`, node);
      for (const part of node.isList ? node.items : node.members) visit(part);
    };
    if (!this.#identified.has(root) && /\$(id|anchor)\b/.test(root.file.text)) visit(root);
    this.#identified.set(root, found);
    return found;
  }
}

/** Follows a JSON pointer. */
function pointAt(pointer: string, start: DocumentNode): DocumentNode {
  const keys = pointer.slice(1).split('/');
  return keys.reduce((node, key) => node.get(key.replaceAll('~1', '/').replaceAll('~0', '~')), start);
}

/** A schema that was pasted into a document still means its own `$defs` by `#/$defs`. */
function inOwnScope({ text, parent }: DocumentNode): DocumentNode | undefined {
  for (let scope = parent; scope && text?.startsWith('#/'); scope = scope.parent) {
    const target = pointAt(decode(text.slice(1)), scope);
    if (target.exists) return target;
  }
  return undefined;
}

/** Documents often leave a `%` unescaped. */
function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
