import * as z from 'zod';

/** The name of something in the model. */
export const name = z.string().min(1);

export const operation = name.describe("An operation, as 'Service.operation'.");

export const count = z.int().min(0);
