// Loads the bundled command line with the bytecode that the build kept, which saves a fifth of a second on every run.
// Node caches no ES module before version 22, so the bundle is CommonJS. V8 ignores the bytecode of another version.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire, Module } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';

const filename = fileURLToPath(new URL('program.cjs', import.meta.url));
export const BYTECODE = `${filename}.bytecode`;

export function loadProgram() {
  const source = `(function (module, exports, require, __filename, importModule) {${readFileSync(filename, 'utf8')}\n})`;
  const script = new Script(source, {
    filename,
    cachedData: existsSync(BYTECODE) ? readFileSync(BYTECODE) : undefined,
  });
  const require = createRequire(filename);
  // The chunks that it loads on demand require it in turn.
  const module = (require.cache[filename] = Object.assign(new Module(filename), { filename, loaded: true }));
  script.runInThisContext()(module, module.exports, require, filename, (name) => import(name));
  return { program: module.exports, script };
}
