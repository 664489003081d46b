import type * as z from 'zod';

/** A JSON Schema, or any other object of an OpenAPI document. */
export type JsonObject = Record<string, unknown>;

/** Gives the JSON Schema of a part of an operation, with the name that tells it from the other parts. */
export type Describe = (schema: z.ZodType, part: string) => JsonObject;
