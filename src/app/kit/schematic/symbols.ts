/** Circuit symbols as path data. `u` is the unit of size, in pixels. */

const RESISTOR_LENGTH = 1.6;

/** A wire from `from` to `to` with a zigzag centred on each of `centres`. */
export function resistors(from: number, to: number, centres: readonly number[], y: number, u: number): string {
  const [step, rise] = [(RESISTOR_LENGTH * u) / 6, 0.22 * u];
  const teeth = Array.from({ length: 5 }, (_, k) => `l${step},${(k % 2 ? -2 : 2) * rise}`).join('');
  const zigzag = `l${step / 2},${-rise}${teeth}l${step / 2},${-rise}`;
  return `M${from},${y}${centres.map((x) => `H${x - 3 * step}${zigzag}`).join('')}H${to}`;
}

/** An upright capacitor with its plates about `at`, and leads to `top` and `bottom`. */
export function capacitor(x: number, top: number, bottom: number, at: number, u: number): string {
  const [gap, half] = [0.11 * u, 0.4 * u];
  const plate = (y: number): string => `M${x - half},${y}h${2 * half}`;
  return `M${x},${top}V${at - gap}${plate(at - gap)}${plate(at + gap)}M${x},${at + gap}V${bottom}`;
}

export function ground(x: number, y: number, u: number): string {
  return [0.3, 0.18, 0.06].map((half, k) => `M${x - half * u},${y + 0.14 * k * u}h${2 * half * u}`).join('');
}

export function circle(x: number, y: number, radius: number): string {
  return `M${x + radius},${y}a${radius},${radius} 0 1 1 ${-2 * radius},0a${radius},${radius} 0 1 1 ${2 * radius},0Z`;
}

/** A ramp in a circle, whose right side touches `x`. */
export function source(x: number, y: number, u: number): string {
  const size = 0.5 * u;
  return `${circle(x - size, y, size)}M${x - 1.65 * size},${y + 0.4 * size}h${0.4 * size}l${0.5 * size},${-0.8 * size}h${0.4 * size}`;
}

/** A gate's input, whose left side touches `x`. */
export function receiver(x: number, y: number, u: number): string {
  return `M${x},${y - 0.4 * u}v${0.8 * u}l${0.75 * u},${-0.4 * u}Z`;
}
