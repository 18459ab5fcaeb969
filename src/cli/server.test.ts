import { once } from 'node:events';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { request, Server } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { TINY } from '../formats/fixtures/tiny';
import { run } from './run';
import { scratch, written } from './test-support';

const stop = new AbortController();
let address;

beforeAll(async () => {
  const pageFolder = join(scratch, 'page');
  mkdirSync(pageFolder);
  writeFileSync(join(pageFolder, 'index.html'), 'page');
  const [spef, unnamed] = written({ 'tiny.spef': TINY['tiny.spef'], 'unnamed.txt': 'private' });
  symlinkSync(unnamed, join(pageFolder, 'link.txt'));
  const listen = vi.spyOn(Server.prototype, 'listen');
  await run([spef, '--port', '0'], { out: vi.fn(), err: vi.fn(), pageFolder, signal: stop.signal });
  address = listen.mock.contexts[0].address();
});
afterAll(() => stop.abort());

async function statusOf(path, options = {}) {
  const [response] = await once(request({ host: '127.0.0.1', port: address.port, path, ...options }).end(), 'response');
  return response.resume().statusCode;
}

test('listens on loopback only', () => expect(address.address).toBe('127.0.0.1'));

test.each([
  ['/', 200],
  ['/files/0', 200],
  ['/files/1', 404],
  ['/tiny.spef', 404],
  ['/link.txt', 404],
  ['/files/../../unnamed.txt', 404],
  ['/..%2funnamed.txt', 404],
  ['/..\\unnamed.txt', 404],
])('answers %s with %i', async (path, status) => expect(await statusOf(path)).toBe(status));

test.each([
  ['localhost:8080', 200],
  ['LOCALHOST', 200],
  ['other.example', 403],
  ['127.0.0.1.example', 403],
  ['notlocalhost', 403],
])('answers the Host header %s with %i', async (host, status) => {
  expect(await statusOf('/files/0', { headers: { host } })).toBe(status);
});

test('only reads', async () => expect(await statusOf('/files/0', { method: 'PUT' })).toBe(405));
