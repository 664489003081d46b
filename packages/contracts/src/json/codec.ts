/** Reads and writes the JSON text of requests and replies. */
export interface JsonCodec {
  parse(text: string): unknown;
  stringify(value: unknown): string;
}

export const nativeJson: JsonCodec = JSON;
