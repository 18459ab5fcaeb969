import { describe, expect, it } from 'vitest';
import { checkDrawing, MAX_WIRES } from './check';
import * as edits from './edits';

const branch = (track) => ({ atUm: 50, track, toUm: 120, loadFf: 1 });
const gate = (kind, ...from) => ({
  kind: 'gate',
  gate: kind,
  from: from.map(([wire, receiver = 0]) => ({ wire, receiver })),
  riseDelayPs: 5,
  fallDelayPs: 5,
});
const base = {
  kind: 'drawing',
  technology: 'sky130',
  wires: [
    edits.newWire({ name: 'a', track: 0, branches: [branch(-1), branch(-2)] }),
    edits.newWire({ name: 'b', track: 1 }),
    edits.newWire({ name: 'y', track: 2, input: gate('nand', ['a', 2], ['b']) }),
  ],
  couplingOverrides: [{ wires: ['a', 'b'], capacitanceFf: 5 }],
};
const inputsOf = (drawing, name = 'y') => {
  checkDrawing(drawing);
  return drawing.wires.find((wire) => wire.name === name).input.from?.map((f) => `${f.wire}.${f.receiver}`);
};

describe('edits', () => {
  it('carries references through a rename', () => {
    const renamed = edits.renameWire(base, 'a', 'clk');
    expect(inputsOf(renamed)).toEqual(['clk.2', 'b.0']);
    expect(renamed.couplingOverrides[0].wires).toEqual(['clk', 'b']);
  });

  it('detaches gates from what is deleted or shielded', () => {
    expect(inputsOf(edits.deleteWires(base, ['a']))).toEqual(['b.0']);
    expect(inputsOf(edits.setShield(base, ['b'], true))).toEqual(['a.2']);
    expect(inputsOf(edits.removeBranch(base, { wire: 'a', receiver: 1 }))).toEqual(['a.1', 'b.0']);
    expect(inputsOf(edits.removeBranch(base, { wire: 'a', receiver: 2 }))).toEqual(['b.0']);
    expect(edits.deleteWires(base, ['a', 'b']).wires[0].input.kind).toBe('window');
  });

  it('copies connections among duplicated wires', () => {
    expect(inputsOf(edits.duplicateWires(base, ['b', 'y'], 2), 'y2')).toEqual(['a.2', 'b2.0']);
    expect(edits.duplicateWires(base, ['a', 'b'], 9).couplingOverrides[1].wires).toEqual(['a2', 'b2']);
  });

  it('undoes a flip, a move or a shield with its opposite', () => {
    expect(edits.flipWires(base, ['a']).wires[0]).toMatchObject({
      fromUm: 200,
      branches: [{ atUm: 150, toUm: 80 }, {}],
    });
    expect(edits.flipWires(edits.flipWires(base, ['a']), ['a'])).toEqual(base);
    expect(edits.moveWires(edits.moveWires(base, ['a'], 0.1, 7), ['a'], -0.1, -7)).toEqual(base);
    expect(edits.setShield(edits.setShield(base, ['y'], true), ['y'], false)).toStrictEqual(base);
  });

  it('keeps branches on their wire', () => {
    expect(edits.stretchWire(base, 'a', 'toUm', 30).wires[0].branches[0].atUm).toBe(30);
    const moved = edits.moveBranch(base, { wire: 'a', receiver: 1 }, -80, 0);
    expect(moved.wires[0].branches[0]).toMatchObject({ atUm: 0, toUm: 70 });
  });

  it('grows an inverter into a NAND for a second input', () => {
    const grown = edits.connect(edits.setGate(base, 'y', 'inverter'), { wire: 'b', receiver: 0 }, 'y');
    expect(grown).toEqual(base);
  });
});

describe('checkDrawing', () => {
  it.each([
    [{ loadFf: -1 }, /"b": the load cannot be negative \(-1 fF\)/],
    [{ groundFf: NaN }, /"b": the ground capacitance must be a finite number/],
    [{ driver: { resistanceOhm: 0, rampPs: 10 } }, /"b": the driver resistance must be at least/],
    [{ driver: { resistanceOhm: 10, rampPs: 1e30 } }, /"b": the ramp must be at most/],
    [{ input: { kind: 'window', earlyPs: 9, latePs: 1, edges: 'both' } }, /"b" has its earliest .* after its latest/],
    [{ toUm: 0 }, /"b": the length must be at least/],
    [{ track: 0.5 }, /"b" must lie on a whole track/],
    [{ track: 0 }, /"a" and "b" overlap on track 0/],
    [{ widthUm: 0.42 }, /"a" and "b" touch/],
    [{ branches: [{ ...branch(5), atUm: 201 }] }, /"b" does not reach its branch 1/],
    [{ branches: [branch(1)] }, /Two parts of wire "b" overlap/],
    [{ input: gate('and') }, /"b" has no driver/],
    [{ input: gate('buffer', ['a'], ['a', 1]) }, /"b" has 2 gate inputs/],
    [{ input: gate('buffer', ['ghost']) }, /"b" has no driver.*"ghost"/],
    [{ input: gate('buffer', ['a', 3]) }, /"b" has no driver.*r4 of "a"/],
    [{ input: gate('buffer', ['y']) }, /combinational loop: b → y → b/],
    [{ shield: true }, /"y" has no driver.*"b", which is a shield/],
    [{ name: 'a' }, /both be named "a"/],
    [{ name: ' ' }, /track 1 needs a name/],
  ])('refuses %j', (fields, message) => {
    expect(() => checkDrawing(edits.updateWire(base, 'b', fields))).toThrow(message);
  });

  it('refuses a bad technology, override or size', () => {
    expect(() => checkDrawing({ ...base, technology: 'x' })).toThrow(/Unknown technology "x"/);
    expect(() => checkDrawing(edits.overrideCoupling(base, 'b', 'a', -2))).toThrow(/"b" and "a".*negative/);
    const wires = Array.from({ length: MAX_WIRES + 1 }, (_, track) => edits.newWire({ name: `w${track}`, track }));
    expect(() => checkDrawing({ ...base, wires })).toThrow(/at most 200 wires/);
  });
});
