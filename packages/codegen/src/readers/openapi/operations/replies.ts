import type { Operation } from '../../../model/services.js';
import type { Type } from '../../../model/types.js';
import type { DocumentNode } from '../../../parsers/documents/document-node.js';
import { contentsOf, essenceOf, formatOf, preferred, swaggerTypesOf, typeOfContent } from './content.js';
import type { Endpoint, OperationContext } from './endpoint.js';

type ReplySettings = Pick<Operation, 'output' | 'outputFormat' | 'accept' | 'status' | 'emptyStatus'>;

/** What one response holds. */
interface Reply {
  readonly output: Type;
  readonly outputFormat: NonNullable<Operation['outputFormat']>;
  readonly accept?: string;
}

/** Reads what an operation gives when it succeeds. Its failures are the dialect's to read. */
export function readReplies(endpoint: Endpoint, name: string, context: OperationContext): ReplySettings {
  const responses = successesOf(endpoint.node.get('responses'), context).map((response) => ({
    status: /^\d{3}$/.test(response.key) ? Number(response.key) : undefined,
    reply: hasNoBody(endpoint, response) ? undefined : replyOf(endpoint, response, name, context),
  }));
  const main = responses.find(({ reply }) => reply);
  if (!main?.reply) return { status: responses[0]?.status };

  const { outputFormat } = main.reply;
  const outputs = responses.flatMap(({ reply }) => (reply?.outputFormat === outputFormat ? reply.output : []));
  const options = [...new Map(outputs.map((output) => [JSON.stringify(output), output])).values()];
  const output: Type = options.length > 1 ? { kind: 'union', options } : main.reply.output;
  const empty = responses.find(({ reply }) => !reply);
  // No list is an empty one, and no text or file is one of no length.
  const mayBeNull = empty && outputFormat === 'json' && !context.types.itemOf(output);
  return {
    ...main.reply,
    output: mayBeNull ? { ...output, nullable: true } : output,
    status: main.status === 200 ? undefined : main.status,
    emptyStatus: empty?.status,
  };
}

/** Where no status is a success, `default` is: unless it is plainly the error that was worth describing. */
function successesOf(responses: DocumentNode, { references }: OperationContext): DocumentNode[] {
  const successes = responses.members.filter(({ key }) => /^2(\d\d|XX)$/i.test(key));
  const fallback = responses.get('default');
  if (successes.length > 0 || !fallback.exists) return successes;
  const about = JSON.stringify([fallback.get('$ref').value, references.follow(fallback)?.value]);
  return /error|problem|fault\b(?<!default)|fail/i.test(about) ? [] : [fallback];
}

function hasNoBody({ method }: Endpoint, { key }: DocumentNode): boolean {
  return method === 'HEAD' || key === '204' || key === '205';
}

function replyOf(endpoint: Endpoint, listed: DocumentNode, name: string, context: OperationContext): Reply | undefined {
  const response = context.references.follow(listed);
  if (!response) return { output: { kind: 'any' }, outputFormat: 'json' };
  const contents = contentsOf(response, swaggerTypesOf(endpoint, 'produces'));
  const content = preferred(contents, ['json', undefined, 'text']);
  if (!content) return undefined;

  const { mediaType, schema } = content;
  const type = typeOfContent(schema, `${name}Response`, context);
  const { kind } = context.types.resolve(type);
  const format = formatOf(mediaType);
  const accept = mediaType.includes('*/*') ? undefined : contents.map((offered) => offered.mediaType).join(', ');
  if (kind === 'file') return { output: { kind: 'file' }, outputFormat: 'binary', accept };
  if (format === 'json' || format === undefined) {
    const isUsual = mediaType.includes('*') || essenceOf(mediaType) === 'application/json';
    return { output: type, outputFormat: 'json', accept: isUsual ? undefined : mediaType };
  }
  if (format !== 'text') return { output: { kind: 'file' }, outputFormat: 'binary', accept };
  // A number or a structure that is called plain text is JSON all the same.
  const isJson = essenceOf(mediaType) === 'text/plain' && !['string', 'enum', 'any'].includes(kind);
  if (isJson) return { output: type, outputFormat: 'json' };
  return { output: { kind: 'string' }, outputFormat: 'text', accept: accept === 'text/plain' ? undefined : accept };
}
