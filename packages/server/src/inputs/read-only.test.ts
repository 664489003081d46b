import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { generate } from '@mortise/codegen';
import { createApi, implement } from '@mortise/server';
import { expect, it, onTestFinished } from 'vitest';
import { send } from '../../test/http.js';

const model = `openapi: 3.0.3
info: { title: Claims, version: "1" }
paths:
  /claim:
    get: { tags: [Claim], operationId: read, responses: &claim { 200: { description: It, content: { application/json: &body { schema: { $ref: '#/components/schemas/Claim' } } } } } }
    put: { tags: [Claim], operationId: put, requestBody: { content: { application/json: *body } }, responses: *claim }
    patch: { tags: [Claim], operationId: patch, requestBody: { content: { application/merge-patch+json: *body } }, responses: *claim }
components:
  schemas:
    Claim:
      type: object
      additionalProperties: true
      properties:
        month: { type: string, enum: [01, 02] }
        approved: { type: boolean, readOnly: yes }
        pin: { type: string, writeOnly: yes }
        parts: { type: array, items: { $ref: '#/components/schemas/Claim' } }
`;

it('an open structure takes no read-only member and gives no write-only one, at any depth', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'mortise-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  symlinkSync(join(import.meta.dirname, '../../../../node_modules'), join(folder, 'node_modules'), 'junction');
  writeFileSync(join(folder, 'api.yaml'), model);
  await generate({ model: join(folder, 'api.yaml'), out: join(folder, 'sdk') });
  const { IClaimService } = await import(/* @vite-ignore */ join(folder, 'sdk/index.ts'));

  const given = [];
  const keep = ({ body }) => given.push(body) && body;
  const api = createApi([implement(IClaimService, { put: keep, patch: keep })]);
  const nested = (part) => ({ ...part, parts: [part] });
  for (const method of ['PUT', 'PATCH']) {
    const { json } = await send(api, `${method} /claim`, {
      body: nested({ month: '01', other: 1, approved: true, pin: '7' }),
    });
    expect([given.pop(), json]).toEqual([
      nested({ month: '01', other: 1, pin: '7' }),
      nested({ month: '01', other: 1 }),
    ]);
  }
});
