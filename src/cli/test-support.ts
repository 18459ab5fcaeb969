/** Runs the command line in this process, on files written to a scratch folder. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { run } from './run';

export type Files = Readonly<Record<string, string | Uint8Array>>;

export const scratch = mkdtempSync(join(tmpdir(), 'crosstalk-files-'));
afterAll(() => rmSync(scratch, { recursive: true }));

/** Returns their paths. */
export function written(files: Files): string[] {
  return Object.entries(files).map(([name, content]) => {
    writeFileSync(join(scratch, name), content);
    return join(scratch, name);
  });
}

/** `analyze --json`, with each number rounded clear of the last bits of a unit conversion. */
export async function analysed(files: Files): Promise<{ report: unknown; messages: string }> {
  let [out, messages] = ['', ''];
  const status = await run(['analyze', ...written(files), '--json'], {
    out: (text) => (out += text),
    err: (text) => (messages += text),
    pageFolder: scratch,
  });
  if (status !== 0) throw new Error(messages);
  const rounded = (_: string, value: unknown): unknown => (typeof value === 'number' ? +value.toFixed(2) : value);
  return { report: JSON.parse(out, rounded), messages };
}
