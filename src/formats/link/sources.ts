/** Finds the source files of any kind of circuit by their shape, in its fields and arrays. */
import type { Scenario, SourceFile } from '../scenario/scenario';

function isSourceFile(value: object): value is SourceFile {
  return 'name' in value && 'text' in value && typeof value.text === 'string';
}

/** Whatever holds no changed file keeps its identity. */
function mapWithin(value: unknown, change: (file: SourceFile) => SourceFile): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (isSourceFile(value)) return change(value);
  let copy: object | undefined;
  for (const [key, item] of Object.entries(value)) {
    const mapped = mapWithin(item, change);
    if (mapped !== item) Reflect.set((copy ??= Array.isArray(value) ? value.slice() : { ...value }), key, mapped);
  }
  return copy ?? value;
}

export function mapSources(scenario: Scenario, change: (file: SourceFile) => SourceFile): Scenario {
  return { ...scenario, circuit: mapWithin(scenario.circuit, change) as Scenario['circuit'] };
}

export function sourcesOf(scenario: Scenario): SourceFile[] {
  const files = new Set<SourceFile>();
  mapSources(scenario, (file) => {
    files.add(file);
    return file;
  });
  return [...files];
}

export function sourceLength(scenario: Scenario): number {
  return sourcesOf(scenario).reduce((sum, file) => sum + file.text.length, 0);
}
