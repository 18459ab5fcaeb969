/**
 * The service worker. Each release has a cache of its own.
 *
 * The page comes from the network when there is one, so a reload always finds the newest release. A new worker waits
 * until the older one's pages are closed before it deletes their files, so a page that is open keeps working.
 */
import { betweenDrags } from './drag-lock';

interface ReleaseFile {
  readonly url: string;
  /** Null when the name holds a hash of the content. */
  readonly revision: string | null;
  /** Cached on first use only. */
  readonly large: boolean;
}

interface WorkerEvent {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

// TypeScript's own types for a service worker cannot share a project with the DOM's.
declare const self: {
  readonly __WB_MANIFEST: readonly ReleaseFile[];
  readonly registration: ServiceWorkerRegistration;
  readonly clients: { claim(): Promise<void> };
  addEventListener(type: 'install' | 'activate' | 'fetch', listener: (event: WorkerEvent) => void): void;
};

/** How long a poor connection may keep the cached page waiting. */
const PATIENCE_MS = 3000;

const FILES = self.__WB_MANIFEST;
const ROOT = self.registration.scope;
/** Copies under other paths share the origin's caches. */
const PREFIX = `crosstalk-explorer ${ROOT} `;
const RELEASE = PREFIX + FILES.map(({ revision }) => revision ?? '').join('');
const ANY_HEADERS = { ignoreVary: true };

/** Some hosts redirect index.html to its folder, so the folder's address stands for both. */
function addressOf(url: string): string {
  const { origin, pathname } = new URL(url, ROOT);
  return origin + pathname.replace(/\/index\.html$/, '/');
}

const UNHASHED = new Set(FILES.filter(({ revision }) => revision !== null).map(({ url }) => addressOf(url)));

/** Oldest first. */
async function releases(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(PREFIX));
}

async function install(): Promise<void> {
  const cache = await caches.open(RELEASE);
  const keep = async ({ url, revision, large }: ReleaseFile): Promise<void> => {
    const address = addressOf(url);
    const unchanged = revision === null && (await caches.match(address, ANY_HEADERS));
    if (unchanged) await cache.put(address, unchanged);
    else if (!large) await cache.add(new Request(address, { cache: revision === null ? 'default' : 'no-cache' }));
  };
  // One at a time, so that a drag can have the processor to itself.
  for (const file of FILES) {
    await betweenDrags();
    await keep(file);
  }
}

async function activate(): Promise<void> {
  const names = await releases();
  const older = names.slice(0, Math.max(0, names.indexOf(RELEASE)));
  await Promise.all(older.map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function networkFirst(request: Request): Promise<Response> {
  const cached = await caches.match(addressOf(request.url), { ...ANY_HEADERS, cacheName: RELEASE });
  const fresh = fetch(request, { cache: 'no-cache' });
  if (!cached) return fresh;
  return Promise.race([
    fresh.then((response) => (response.status >= 500 ? cached : response)).catch(() => cached),
    new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE_MS, cached)),
  ]);
}

async function cacheFirst(event: WorkerEvent): Promise<Response> {
  const { request } = event;
  const cached = await caches.match(request, ANY_HEADERS);
  if (cached) return cached;
  const response = await fetch(request);
  // Some hosts answer for a missing file with their home page.
  const isPage = response.headers.get('Content-Type')?.startsWith('text/html');
  if (response.status === 200 && !isPage) event.waitUntil(keepInNewest(request, response.clone()));
  return response;
}

async function keepInNewest(request: Request, response: Response): Promise<void> {
  const cache = await caches.open((await releases()).at(-1) ?? RELEASE);
  await cache.put(request, response);
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(activate()));
// Anything else, such as the files that the command line serves, is left to the browser.
self.addEventListener('fetch', (event) => {
  const { method, url } = event.request;
  if (method !== 'GET') return;
  if (url.startsWith(`${ROOT}assets/`)) event.respondWith(cacheFirst(event));
  else if (UNHASHED.has(addressOf(url))) event.respondWith(networkFirst(event.request));
});
