/** Drives WebKitGTK, which shares Safari's engine, over WebDriver. It has no headless mode, so it gets a display of its own. */
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { findProgram, PATIENCE_MS, until, WINDOW, type Browser, type Point } from './browser';

/** The driver leaves some requests for a screenshot unanswered, though the page goes on. */
const SCREENSHOT_MS = 5000;

/** WebDriver reports no errors, so the page keeps those thrown once it has loaded. */
const KEEP_ERRORS = `(() => {
  window.thrown = [];
  addEventListener('error', (event) => thrown.push(event.message));
  addEventListener('unhandledrejection', (event) => thrown.push(String(event.reason)));
})()`;

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function startDriver(started: ChildProcess[]): Promise<string> {
  const driver = findProgram('WEBKIT_DRIVER_PATH', ['WebKitWebDriver'], 'webkit2gtk-driver');
  const screen = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1920x1200x24'];
  const xvfb = spawn(findProgram('XVFB_PATH', ['Xvfb'], 'xvfb'), screen, { stdio: ['ignore', 'pipe', 'ignore'] });
  started.push(xvfb);
  const [display] = await once(xvfb.stdout, 'data', { signal: AbortSignal.timeout(PATIENCE_MS) });
  const env = {
    ...process.env,
    DISPLAY: `:${String(display).trim()}`,
    GDK_BACKEND: 'x11',
    // There is no graphics card behind that display.
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  };
  const port = await freePort();
  started.push(spawn(driver, [`--port=${port}`], { env, stdio: 'ignore' }));
  const address = `http://127.0.0.1:${port}`;
  await until('the WebKit driver', () => fetch(`${address}/status`).catch(() => null));
  return address;
}

async function request(method: string, url: string, body?: object, patienceMs = PATIENCE_MS) {
  const signal = AbortSignal.timeout(patienceMs);
  const response = await fetch(url, { method, body: body && JSON.stringify(body), signal });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit: ${value.error}. ${value.message}`);
  return value;
}

const moveTo = ({ x, y }: Point) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) });

export async function launchWebKit(): Promise<Browser> {
  const started: ChildProcess[] = [];
  const stop = () => started.toReversed().forEach((child) => child.kill());
  process.once('exit', stop);
  const driver = await startDriver(started);
  const alwaysMatch = { timeouts: { script: PATIENCE_MS } };
  const { sessionId } = await request('POST', `${driver}/session`, { capabilities: { alwaysMatch } });
  const session = `${driver}/session/${sessionId}`;
  const post = (path: string, body = {}) => request('POST', `${session}/${path}`, body);
  const evaluate = (expression: string) => post('execute/sync', { script: `return ${expression}`, args: [] });
  const toolbar = await evaluate('outerHeight - innerHeight');
  await post('window/rect', { width: WINDOW.width, height: WINDOW.height + toolbar });

  const errors: string[] = [];
  const collectErrors = async () => errors.push(...(await evaluate('window.thrown?.splice(0) ?? []')));
  async function navigate(path: string, body?: object): Promise<void> {
    await collectErrors();
    await post(path, body);
    await evaluate(KEEP_ERRORS);
  }
  return {
    goto: (url) => navigate('url', { url }),
    reload: () => navigate('refresh'),
    evaluate,
    stroke([first, ...rest]) {
      const [down, up] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
      const actions = [moveTo(first), down, ...rest.map(moveTo), up];
      return post('actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
    },
    async upload(paths) {
      const [input] = Object.values(await post('element', { using: 'css selector', value: 'input[type=file]' }));
      await post(`element/${input}/value`, { text: paths.join('\n') });
    },
    screenshot: () =>
      request('GET', `${session}/screenshot`, undefined, SCREENSHOT_MS).then(
        (data) => Buffer.from(data, 'base64'),
        () => null,
      ),
    async takeErrors() {
      await collectErrors();
      return errors.splice(0);
    },
    close: () => request('DELETE', session).finally(stop),
  };
}
