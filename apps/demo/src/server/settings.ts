import { join, resolve } from 'node:path';
import * as z from 'zod';

const Settings = z.object({
  PORT: z.coerce.number().int().min(0).max(65_535).default(3000),
  DATABASE_URL: z.string().optional(),
  DATA_DIR: z
    .string()
    .default(join(import.meta.dirname, '../../data'))
    .transform((folder) => resolve(folder)),
  SIGNING_KEY: z.string().min(32).optional(),
  TOKEN_SECONDS: z.coerce.number().positive().default(900),
  SAMPLE_ORDERS: z.coerce.number().int().positive().default(30_000),
});

/** Reads the settings from the environment, where an empty variable counts as unset. */
export function readSettings(): z.infer<typeof Settings> {
  const { data, error } = Settings.safeParse(
    Object.fromEntries(Object.entries(process.env).filter(([, value]) => value)),
  );
  if (error) throw new Error(`Correct these environment variables:\n${z.prettifyError(error)}`);
  return data;
}
