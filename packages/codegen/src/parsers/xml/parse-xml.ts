import { SaxesParser } from 'saxes';
import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import { positionOf, type SourceFile } from '../../diagnostics/source.js';
import { XmlElement } from './xml-element.js';

/** The limits of an XML file. Real models stay far below them. */
const xmlLimits = { depth: 200, elements: 2_000_000, attributes: 4_000_000 } as const;

/** Ends the parsing at the first fault: whatever a parser finds after it is mostly its echo. */
class XmlFault extends Error {
  readonly offset: number;
  readonly hint: string;

  constructor(message: string, offset: number, hint: string) {
    super(message);
    this.offset = offset;
    this.hint = hint;
  }
}

/**
 * Gives the root element of a file, or reports why there is none. With `fragment`, the file may have any number of
 * top-level elements, and they are the children of a nameless root. A document type's entities are never expanded or
 * fetched: using one is an error.
 */
export function parseXml(
  file: SourceFile,
  diagnostics: Diagnostics,
  { fragment = false }: { fragment?: boolean } = {},
): XmlElement | undefined {
  try {
    const document = parseDocument(file, fragment);
    return fragment ? document : document.children()[0];
  } catch (fault) {
    if (!(fault instanceof XmlFault)) throw fault;
    diagnostics.error(fault.message, { file, offset: fault.offset }, fault.hint);
    return undefined;
  }
}

function parseDocument(file: SourceFile, fragment: boolean): XmlElement {
  // The parser allows a fragment no declaration, so it is blanked, which keeps every offset.
  const text = fragment ? file.text.replace(/^<\?xml[^>]*>/, (found) => ' '.repeat(found.length)) : file.text;
  const parser = new SaxesParser({ xmlns: true, fragment, position: false });
  const document = new XmlElement({ file, offset: 0 }, '', '', []);
  const open = [document];
  /** The content so far of each open element. */
  const contents: (XmlElement | string)[][] = [[]];
  let lastClosed = document;
  let elements = 0;
  let attributes = 0;

  function addText(piece: string): void {
    const content = contents.at(-1) ?? [];
    if (typeof content.at(-1) === 'string') content[content.length - 1] += piece;
    else content.push(piece);
  }
  parser.on('attribute', () => {
    if (++attributes <= xmlLimits.attributes) return;
    const offset = text.lastIndexOf('<', parser.position - 1);
    throw new XmlFault(`the file has more than ${xmlLimits.attributes} attributes`, offset, 'split it');
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', (tag) => {
    const offset = text.lastIndexOf('<', parser.position - 1);
    if (open.length > xmlLimits.depth) {
      throw new XmlFault(`elements are nested more than ${xmlLimits.depth} deep`, offset, 'flatten the model');
    }
    if (++elements > xmlLimits.elements) {
      throw new XmlFault(`the file has more than ${xmlLimits.elements} elements`, offset, 'split it');
    }
    const own = Object.values(tag.attributes).flatMap(({ uri, local, value }) => (uri === '' ? [local, value] : []));
    // A copy of a list has none of the spare room that it grew.
    const element = new XmlElement({ file, offset }, tag.uri, tag.local, own.slice());
    contents.at(-1)?.push(element);
    open.push(element);
    contents.push([]);
  });
  function close(): void {
    lastClosed = open.pop() ?? document;
    const content = contents.pop() ?? [];
    if (content.length > 0) lastClosed.content = content.slice();
  }
  parser.on('closetag', close);
  parser.on('error', ({ message }) => {
    throw explain(message.replace(/\.$/, ''), text, Math.min(parser.position, text.length), lastClosed, open.at(-1));
  });
  parser.write(text).close();
  close();
  return document;
}

/** Moves the parser's complaint to where its cause starts, and adds the cure. */
function explain(problem: string, text: string, end: number, lastClosed: XmlElement, open?: XmlElement): XmlFault {
  const fault = (offset: number, hint: string, message = problem): XmlFault =>
    new XmlFault(`malformed XML: ${message}`, Math.max(0, offset), hint);
  const tagStart = text.lastIndexOf('<', end - 1);

  if (problem === 'unexpected close tag') {
    return fault(tagStart, `close <${lastClosed.name}> of line ${positionOf(lastClosed).line} first`);
  }
  if (problem === 'undefined entity') {
    return fault(text.lastIndexOf('&', end - 1), 'write the text itself: declared entities are never expanded');
  }
  // After a bare ampersand the parser reads on to the next semicolon, or to the end, before it complains.
  const tail = Math.max(open?.offset ?? 0, lastClosed.offset);
  const ampersand = text.slice(tail, end).search(/&(?![#\w]+;)/);
  if (ampersand >= 0 && (problem.includes('entity') || end === text.length)) {
    return fault(tail + ampersand, "write it as '&amp;'", "a bare '&'");
  }
  if (problem.startsWith('unclosed tag') && open) return fault(open.offset, 'add its closing tag');
  if (problem.startsWith('unbound namespace prefix')) return fault(tagStart, 'declare it with an xmlns attribute');
  return fault(end - 1, 'correct the markup here');
}

/** Gives the name, without its prefix, of the first element of a text that looks like XML. It parses nothing. */
export function rootNameOf(text: string): string | undefined {
  const prologue = /\s*(?:<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>)/sy;
  let start = 0;
  while (prologue.test(text)) start = prologue.lastIndex;
  return /^\s*<(?:[\w.-]+:)?([\w.-]+)/.exec(text.slice(start, start + 1000))?.[1];
}
