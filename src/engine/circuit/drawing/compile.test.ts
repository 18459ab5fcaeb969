import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { neighboursOf } from '../circuit';
import { NEVER } from '../windows';
import { checkDrawing } from './check';
import { compileDrawing } from './compile';
import { connect, flipWires, moveWires, newWire, overrideCoupling, setGate, updateWire } from './edits';
import { extractDrawing } from './extract';
import { findShort } from './runs';
import { technologyOf } from './technology';

const drawingOf = (...wires) => ({
  kind: 'drawing',
  technology: 'ptm65',
  wires: wires.map(newWire),
  couplingOverrides: [],
});
const sum = (values) => values.reduce((a, b) => a + b, 0);
const between = (circuit, a, b) => neighboursOf(circuit, a).find(({ net }) => net === b)?.capacitance ?? 0;

// Eq. 4 as printed, for a line between two neighbours, with the 65 nm preset's figures.
const [W, T, H, EPSILON] = [0.14, 0.35, 0.2, 2.9 * 8.854e-3];
const ground = (S) =>
  EPSILON *
  (W / H +
    2.217 * (S / (S + 0.702 * H)) ** 3.193 +
    1.171 * (S / (S + 1.51 * H)) ** 0.7642 * (T / (T + 4.532 * H)) ** 0.1204);
const coupling = (S) =>
  EPSILON *
  (1.144 * (T / S) * (H / (H + 2.059 * S)) ** 0.0944 +
    0.7428 * (W / (W + 1.592 * S)) ** 1.144 +
    1.158 * (W / (W + 1.874 * S)) ** 0.1612 * (H / (H + 0.9801 * S)) ** 1.179);

const position = fc.integer({ min: 0, max: 60 });
const track = fc.integer({ min: 0, max: 14 });
const drawings = fc
  .array(fc.tuple(track, position, position, fc.boolean(), fc.option(fc.tuple(track, position), { freq: 2 })), {
    minLength: 1,
    maxLength: 5,
  })
  .map((rows) =>
    drawingOf(
      ...rows.map(([track, fromUm, toUm, shield, branch], index) => ({
        name: `w${index}`,
        track,
        fromUm,
        toUm,
        shield: shield && index % 2 === 1,
        branches: branch
          ? [{ atUm: Math.round((2 * fromUm + toUm) / 3), track: branch[0], toUm: branch[1], loadFf: 1 }]
          : [],
      })),
    ),
  )
  .filter(
    (d) => !findShort(d) && d.wires.every((w) => w.fromUm !== w.toUm && w.branches.every((b) => b.atUm !== b.toUm)),
  );

/** Walks along the drawing a micrometre at a time. */
function rasterise({ wires }) {
  const totals = Object.fromEntries(wires.map(({ name }) => [name, { ground: 0 }]));
  for (let x = 0.5; x < 60; x++) {
    const cut = wires
      .flatMap((wire) => [{ ...wire, atUm: wire.fromUm }, ...wire.branches].map((run) => ({ ...run, wire })))
      .filter(({ atUm, toUm }) => (x - atUm) * (x - toUm) < 0)
      .sort((a, b) => a.track - b.track);
    cut.forEach((run, index) => {
      for (const other of [cut[index - 1], cut[index + 1]]) {
        const spacing = other ? Math.abs(other.track - run.track) * 0.28 - W : 1e12;
        const own = totals[run.wire.name];
        own.ground += ground(spacing) / 2;
        const key = !other || other.wire.shield ? 'ground' : other.wire.name;
        own[key] = (own[key] ?? 0) + coupling(spacing);
      }
    });
  }
  return totals;
}

describe('compileDrawing', () => {
  it('gives the middle of three lines the published values', () => {
    const circuit = compileDrawing(
      drawingOf({ name: 'c', track: 2 }, { name: 'a', track: 0 }, { name: 'b', track: 1 }),
    );
    const { wire } = circuit.nets[1];
    expect(circuit.nets.map(({ name }) => name)).toEqual(['a', 'b', 'c']);
    expect(sum(wire.groundCaps)).toBeCloseTo(200 * ground(0.14), 9);
    expect(between(circuit, 1, 0)).toBeCloseTo(200 * coupling(0.14), 9);
    expect(between(circuit, 0, 2)).toBe(0);
    const ohms = (2.2e-8 * 200e-6) / (W * T * 1e-12);
    expect(sum(wire.resistors.map((r) => r.resistance))).toBeCloseTo(ohms / 1000, 9);
  });

  it('matches a scan of any drawing, and lists each capacitor from both ends', () => {
    fc.assert(
      fc.property(drawings, (drawing) => {
        checkDrawing(drawing);
        const { nets } = compileDrawing(drawing);
        const expected = rasterise(drawing);
        nets.forEach(({ name, wire }, net) => {
          expect(sum(wire.groundCaps)).toBeCloseTo(expected[name].ground, 7);
          expect(Math.min(...wire.groundCaps)).toBeGreaterThan(0);
          expect(wire.resistors).toHaveLength(wire.groundCaps.length - 1);
          nets.forEach((other, far) => {
            const caps = wire.couplings.filter(({ farNet }) => farNet === far).map((c) => c.capacitance);
            expect(sum(caps)).toBeCloseTo(expected[name][other.name] ?? 0, 7);
          });
          for (const { node, farNet, farNode, capacitance } of wire.couplings) {
            expect(nets[farNet].wire.couplings).toContainEqual({
              node: farNode,
              farNet: net,
              farNode: node,
              capacitance,
            });
          }
        });
      }),
    );
  });

  it('has the Elmore delay of a distributed line, RC/2', () => {
    const [{ wire, sinks }] = compileDrawing(drawingOf({ name: 'a', resistanceOhm: 2000, groundFf: 30 })).nets;
    expect(sum(wire.resistors.map((r) => r.resistance * sum(wire.groundCaps.slice(r.to))))).toBeCloseTo(30, 9);
    expect(sinks).toEqual([{ pin: 'a.r1:A', node: 10, load: 3 }]);
  });

  it('puts coupling where the wires overlap, and moves it smoothly', () => {
    const drawing = drawingOf({ name: 'a' }, { name: 'b', track: 1, toUm: 47 });
    const atNodes = (d) => {
      const { groundCaps, couplings } = compileDrawing(d).nets[0].wire;
      return groundCaps.map((_, node) => sum(couplings.filter((c) => c.node === node).map((c) => c.capacitance)));
    };
    expect(atNodes(drawing).map((c) => Math.round(c / coupling(0.14)))).toEqual([10, 20, 17, 0, 0, 0, 0, 0, 0, 0, 0]);
    atNodes(flipWires(drawing, ['a']))
      .reverse()
      .forEach((c, node) => expect(c).toBeCloseTo(atNodes(drawing)[node], 9));
    for (let x = 0; x < 30; x += 0.5) {
      const [before, after] = [x, x + 0.5].map((um) => atNodes(moveWires(drawing, ['b'], um, 0)));
      before.forEach((c, node) => expect(Math.abs(c - after[node])).toBeLessThan(0.501 * coupling(0.14)));
    }
  });

  it('scales to an override, also between wires that do not face each other', () => {
    let drawing = drawingOf({ name: 'a' }, { name: 'b', track: 1 }, { name: 'c', track: 2 });
    drawing = overrideCoupling(overrideCoupling(drawing, 'b', 'a', 7), 'a', 'c', 4);
    const circuit = compileDrawing(overrideCoupling(drawing, 'b', 'c', 0));
    expect(between(circuit, 0, 1)).toBeCloseTo(7, 9);
    expect(between(circuit, 2, 0)).toBeCloseTo(4, 9);
    expect(neighboursOf(circuit, 1)).toHaveLength(1);
  });

  it('hangs a branch from a node of its own', () => {
    const branches = [{ atUm: 55, track: 2, toUm: 105, loadFf: 5 }];
    const drawing = drawingOf({ name: 'a', branches });
    const [{ wire, sinks }] = compileDrawing(drawing).nets;
    const upstream = (node) => {
      const resistor = wire.resistors.find(({ to }) => to === node);
      return resistor ? resistor.resistance + upstream(resistor.from) : 0;
    };
    expect(sinks[1]).toMatchObject({ pin: 'a.r2:A', load: 5 });
    expect(upstream(sinks[1].node) / upstream(sinks[0].node)).toBeCloseTo((55 + 0.56 + 50) / 200, 9);
  });

  it.each([
    ['and', ['rise>rise 20', 'fall>fall 9']],
    ['nor', ['fall>rise 20', 'rise>fall 9']],
    ['xor', ['rise>rise 20', 'fall>rise 20', 'rise>fall 9', 'fall>fall 9']],
  ])('gives %s its arcs', (gate, arcs) => {
    let drawing = drawingOf({ name: 'a', track: 1 }, { name: 'y' });
    drawing = setGate(connect(drawing, { wire: 'a', receiver: 0 }, 'y'), 'y', gate);
    drawing = updateWire(drawing, 'y', { input: { ...drawing.wires[1].input, fallDelayPs: 9 } });
    const [y] = compileDrawing(drawing).nets;
    expect(y.arcs.map((arc) => `${arc.fromEdge}>${arc.toEdge} ${arc.maxDelay}`)).toEqual(arcs);
    expect(y.arcs.every(({ fromNet }) => fromNet === 1)).toBe(true);
    expect(y.input).toEqual({ rise: NEVER, fall: NEVER });
  });

  it('extracts at a corner', () => {
    const section = { ...technologyOf('ptm65').section, widthBiasUm: W / 2, thicknessUm: 2 * T };
    const drawing = drawingOf({ name: 'a' }, { name: 'b', track: 1 });
    const [nominal, corner] = [extractDrawing(drawing), extractDrawing(drawing, section)];
    expect(nominal.totals[0].resistanceOhm / corner.totals[0].resistanceOhm).toBeCloseTo(3, 9);
    expect(corner.regions[0].spacingUm).toBeCloseTo(0.07, 9);
  });
});
