import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { PALETTE_SIZE } from '../../engine/circuit/drawing/palette';
import { EXAMPLES } from '../../examples/examples';
import { netColour } from './controls/colours';

const css = readFileSync(new URL('theme.css', import.meta.url), 'utf8');

// On linear RGB, from Machado, Oliveira and Fernandes, "A Physiologically-based Model for Simulation of Color Vision
// Deficiency", at full severity.
const VISION = {
  typical: [1, 0, 0, 0, 1, 0, 0, 0, 1],
  protanopia: [0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998],
  deuteranopia: [0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.01182, 0.04294, 0.968881],
  tritanopia: [1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.3039],
};
const TO_CONES = [0.412221, 0.536333, 0.051446, 0.211903, 0.6807, 0.107397, 0.088302, 0.281719, 0.629979];
const TO_OKLAB = [0.210454, 0.793618, -0.004072, 1.977998, -2.428592, 0.450594, 0.025904, 0.782772, -0.808676];
/** The least difference that the eye notices, in Oklab. */
const NOTICEABLE = 0.02;

const times = (m, [r, g, b]) => [0, 3, 6].map((k) => m[k] * r + m[k + 1] * g + m[k + 2] * b);
const linear = (hex) =>
  hex
    .match(/../g)
    .map((pair) => parseInt(pair, 16) / 255)
    .map((v) => (v <= 0.04045 ? v / 12.92 : ((v + 0.055) / 1.055) ** 2.4));

function seen(vision, colour) {
  const shown = times(vision, colour).map((v) => Math.min(1, Math.max(0, v)));
  return times(TO_OKLAB, times(TO_CONES, shown).map(Math.cbrt));
}

function leastDistance(vision, colours) {
  const points = colours.map((colour) => seen(vision, colour));
  const distance = (a, b) => Math.hypot(...a.map((v, k) => v - b[k]));
  return Math.min(...points.flatMap((a, k) => points.slice(0, k).map((b) => distance(a, b))));
}

function contrast(...pair) {
  const levels = pair.map(([r, g, b]) => 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05);
  return Math.max(...levels) / Math.min(...levels);
}

it('finds a red and a green alike in deuteranopia only', () => {
  const pair = ['c8553c', '6e8c3c'].map(linear);
  expect(leastDistance(VISION.typical, pair)).toBeGreaterThan(5 * NOTICEABLE);
  expect(leastDistance(VISION.deuteranopia, pair)).toBeLessThan(2 * NOTICEABLE);
});

describe.each(['light', 'dark'])('the %s theme', (theme) => {
  const colour = (name) =>
    linear(css.match(`--${name}: light-dark\\(#(?<light>\\w{6}), #(?<dark>\\w{6})\\)`).groups[theme]);
  const nets = Array.from({ length: PALETTE_SIZE }, (_, k) => `net-${k}`);

  it.each(Object.keys(VISION))('keeps the nets apart in %s vision', (vision) => {
    expect(leastDistance(VISION[vision], nets.map(colour))).toBeGreaterThan(3 * NOTICEABLE);
  });

  it('keeps the nets far from each other, from the text and from the grey of minor nets', () => {
    expect(leastDistance(VISION.typical, nets.map(colour))).toBeGreaterThan(5.5 * NOTICEABLE);
    const inks = [...nets, 'text', 'net-other'].map(colour);
    expect(leastDistance(VISION.typical, inks)).toBeGreaterThan(4.5 * NOTICEABLE);
  });

  it('shows no two nets of an example alike', () => {
    for (const { name, saved } of EXAMPLES) {
      const wires = saved.scenario.circuit.wires?.filter(({ shield }) => !shield) ?? [];
      const shown = wires.map((wire) => colour(/net-\w+/.exec(netColour(wire.colour))[0]));
      expect(leastDistance(VISION.typical, shown), name).toBeGreaterThan(5.5 * NOTICEABLE);
    }
  });

  it('gives all text a contrast of 4.5', () => {
    const inks = [...nets, 'text', 'text-soft', 'accent', 'danger', 'warning', 'good', 'coupling'];
    const pairs = [
      ...inks.flatMap((ink) => ['surface', 'surface-raised', 'on-accent'].map((paper) => [ink, paper])),
      ...['accent', 'danger', 'warning'].map((ink) => [ink, `${ink}-soft`]),
      ...['page', 'surface-hover', 'accent-soft'].map((paper) => ['text-soft', paper]),
      ['net-other', 'surface'],
    ];
    expect(pairs.filter((pair) => contrast(...pair.map(colour)) < 4.5)).toEqual([]);
  });
});
