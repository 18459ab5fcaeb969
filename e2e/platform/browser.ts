/** The little that the main flows need of a browser, and what they build from it. */
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

export const PATIENCE_MS = 90_000;
export const WINDOW = { width: 1440, height: 900 };

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Browser {
  goto(url: string): Promise<unknown>;
  reload(): Promise<unknown>;
  /** Runs an expression in the page, and awaits it. */
  evaluate(expression: string): Promise<unknown>;
  /** Presses the mouse at the first point, moves it through the rest, and lets go. */
  stroke(points: readonly Point[]): Promise<unknown>;
  /** Gives the files to the page's file input. */
  upload(paths: readonly string[]): Promise<unknown>;
  /** Null if the browser gave none. */
  screenshot(): Promise<Uint8Array | null>;
  /** What the page has thrown since the last call. */
  takeErrors(): Promise<string[]>;
  close(): Promise<void>;
}

/** The program that the environment variable names, or else the first of `names` on PATH. */
export function findProgram(variable: string, names: readonly string[], debianPackage: string): string {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  const found = [process.env[variable], ...onPath].find((path) => path && existsSync(path));
  assert.ok(found, `Could not find ${names[0]}. Install it (Debian has ${debianPackage}), or set ${variable}.`);
  return found;
}

/** The first truthy answer. */
export async function until<Value>(what: string, ask: () => Value | Promise<Value>): Promise<NonNullable<Value>> {
  for (const end = Date.now() + PATIENCE_MS; Date.now() < end; await pause(150)) {
    const value = await ask();
    if (value) return value;
  }
  throw new Error(`Timed out waiting for ${what}.`);
}

export interface Found extends Point {
  readonly width: number;
  readonly height: number;
  readonly text: string;
  readonly value: string;
}

/** Runs in the page, so it may use nothing from outside itself. */
function describe(selector: string, pattern: string): Found | null {
  const element = [...document.querySelectorAll(selector)].find((each) =>
    [each.getAttribute('aria-label'), each.textContent].some((text) => new RegExp(pattern).test(text?.trim() ?? '')),
  );
  if (!element) return null;
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x, y, width, height, text: element.textContent, value: 'value' in element ? String(element.value) : '' };
}

export class Page {
  constructor(
    readonly browser: Browser,
    private readonly home: string,
  ) {}

  async open(address: string): Promise<void> {
    await this.browser.goto('about:blank');
    await this.browser.goto(new URL(address, this.home).href);
    await this.settled();
  }

  /** `script` is sent as text, so it may use only its arguments. */
  run<Args extends unknown[], Value>(script: (...args: Args) => Value, ...args: Args): Promise<Awaited<Value>> {
    return this.browser.evaluate(`(${script})(...${JSON.stringify(args)})`) as Promise<Awaited<Value>>;
  }

  /** Waits for the first element that matches the selector and whose label or text matches `name`. */
  find(selector: string, name = /(?:)/): Promise<Found> {
    return until(`${selector} ${name}`, () => this.run(describe, selector, name.source));
  }

  /** Waits until the element has stopped moving, as a menu does once it has found its place. */
  private async centreOf(selector: string, name?: RegExp): Promise<Point> {
    let last = '';
    return until(`${selector} ${name} to rest`, async () => {
      const { x, y, width, height } = await this.find(selector, name);
      const centre = { x: x + width / 2, y: y + height / 2 };
      return last === (last = JSON.stringify(centre)) ? centre : null;
    });
  }

  async click(selector: string, name?: RegExp): Promise<void> {
    await this.browser.stroke([await this.centreOf(selector, name)]);
  }

  async dragFrom({ x, y }: Point, dx: number, dy: number): Promise<void> {
    await this.browser.stroke([0, 0.2, 0.4, 0.6, 0.8, 1].map((share) => ({ x: x + share * dx, y: y + share * dy })));
  }

  async drag(selector: string, name: RegExp | undefined, dx: number, dy: number): Promise<void> {
    await this.dragFrom(await this.centreOf(selector, name), dx, dy);
  }

  settled(): Promise<unknown> {
    return this.find('[data-state="ready"]');
  }

  async slowdown(): Promise<number> {
    await this.settled();
    return Number((await this.find('[data-testid="headline-slowdown"]')).value);
  }

  /** The file that the page hands over while `act` runs. It is kept from the browser, whose dialog would block. */
  async downloaded(act: () => Promise<unknown>): Promise<Buffer> {
    await this.browser.evaluate(`(() => {
      window.handed = null;
      HTMLAnchorElement.prototype.click = async function () {
        const reader = new FileReader();
        reader.onload = () => (window.handed = reader.result);
        reader.readAsDataURL(await (await fetch(this.href)).blob());
      };
    })()`);
    await act();
    const address = String(await until('a download', () => this.browser.evaluate('window.handed')));
    return Buffer.from(address.slice(address.indexOf('base64,') + 'base64,'.length), 'base64');
  }
}
