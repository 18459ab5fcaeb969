/**
 * One step of a reduced network under its gates, by the third-order backward difference of every charge.
 * The modes are eliminated by hand, which leaves one equation for each pin and one for the receiver's charge. The gates
 * are linearised at voltages extrapolated from the last three steps, which are close enough for one Newton step to do.
 */
import { weightProducts, type Network } from './network';
import { valueAt } from './signal';
import { Reading, restingOutput, type Receiver, type Signal, type Stimulus } from './source';

export interface Drives {
  /** By pin. */
  readonly gates: readonly Stimulus[];
  /** The sources of the linear drivers. */
  readonly sources: readonly Signal[];
  readonly receiver: Receiver | null;
}

/** An aggressor and the receiver reach the sink only through a capacitor, so their errors count for less. */
const AGGRESSOR_WEIGHT = 0.4;
const RECEIVER_WEIGHT = 0.25;

export class Stepper {
  time = 0;
  /** The pins, the sink and the receiver's output. */
  voltages: Float64Array;
  private nextVoltages: Float64Array;
  private lastVoltages: Float64Array;
  private olderVoltages: Float64Array;
  /** The pins, the receiver's output and the modes. */
  private charges: Float64Array;
  private nextCharges: Float64Array;
  private lastCharges: Float64Array;
  private olderCharges: Float64Array;
  private lastStep = 1;
  private olderStep = 1;
  private drives: Drives = { gates: [], sources: [], receiver: null };
  /** The derivative of a charge is `rate` × its next value + its `past`. */
  private rate = 1;
  private readonly past: Float64Array;
  /** The ports' values, and each mode's. */
  private readonly ports: Float64Array;
  private readonly modes: Float64Array;
  private readonly damping: Float64Array;
  private readonly forcing: Float64Array;
  private readonly products: Float64Array;
  /** Rows of pins and the sink, each closed by its constant term: the ports' charges, and the equations. */
  private readonly admittance: Float64Array;
  private readonly system: Float64Array;
  private readonly gateCapacitances: Float64Array;
  private receiverMiss = 0;
  private readonly reading = new Reading();

  constructor(private readonly network: Network) {
    const { pins, ports, timeConstants } = network;
    const array = (length: number) => (): Float64Array => new Float64Array(length);
    const [byVoltage, byCharge] = [array(pins + 2), array(pins + 1 + timeConstants.length)];
    [this.voltages, this.nextVoltages, this.lastVoltages, this.olderVoltages] = Array.from({ length: 4 }, byVoltage);
    [this.charges, this.nextCharges, this.lastCharges, this.olderCharges] = Array.from({ length: 4 }, byCharge);
    this.past = byCharge();
    [this.modes, this.damping, this.forcing] = Array.from({ length: 3 }, array(timeConstants.length));
    this.products = weightProducts(network);
    [this.admittance, this.system] = Array.from({ length: 2 }, array((pins + 1) * (pins + 2)));
    this.ports = new Float64Array(ports);
    this.gateCapacitances = new Float64Array(pins);
  }

  /** Puts everything at rest under the inputs' first values, as it has been for ever. */
  begin(drives: Drives, time: number, step: number): void {
    const { pins, ports: width, capacitances, weights } = this.network;
    const { voltages, charges, ports, reading } = this;
    this.drives = drives;
    this.time = time;
    this.lastStep = this.olderStep = step;
    ports.fill(0);
    charges.fill(0);
    drives.gates.forEach(({ source, input }, pin) => {
      ports[pin] = voltages[pin] = restingOutput(source, input.values[0], reading);
      charges[pin] = reading.charge;
    });
    drives.sources.forEach(({ values }, k) => (ports[pins + 1 + k] = values[0]));
    voltages[pins] = voltages[0];
    voltages[pins + 1] = 0;
    if (drives.receiver) {
      const output = (voltages[pins + 1] = restingOutput(drives.receiver, voltages[0], reading));
      charges[pins] = reading.charge;
      drives.receiver.readInput(voltages[0], output, reading);
      ports[pins] = reading.charge;
    }
    for (let port = 0; port < width; port++) {
      for (let pin = 0; pin < pins; pin++) charges[pin] += capacitances[pin * width + port] * ports[port];
      for (let k = 0; k < this.modes.length; k++) charges[pins + 1 + k] += weights[k * width + port] * ports[port];
    }
    this.modes.fill(0);
    this.lastCharges.set(charges);
    this.olderCharges.set(charges);
    this.lastVoltages.set(voltages);
    this.olderVoltages.set(voltages);
  }

  /** Tries a step, and returns how far the result lies from the extrapolation, which measures its error. */
  attempt(step: number): number {
    const { pins, ports: width, weights, timeConstants } = this.network;
    this.extrapolate(step);
    const { nextVoltages, nextCharges, ports, admittance, modes, damping, rate } = this;
    this.eliminateModes(this.time + step);
    this.linearise(this.time + step);
    solveInPlace(this.system, pins + 1, ports);

    let error = 0;
    for (let row = 0; row <= pins; row++) {
      let sum = admittance[row * (pins + 2) + pins + 1];
      for (let port = 0; port <= pins; port++) sum += admittance[row * (pins + 2) + port] * ports[port];
      const voltage = row < pins ? ports[row] : sum;
      const miss = Math.abs(voltage - nextVoltages[row]);
      error = Math.max(error, row > 0 && row < pins ? AGGRESSOR_WEIGHT * miss : miss);
      if (row < pins) nextCharges[row] += sum + this.gateCapacitances[row] * (voltage - nextVoltages[row]);
      nextVoltages[row] = voltage;
    }
    for (let k = 0; k < modes.length; k++) {
      let drive = 0;
      for (let port = 0; port < width; port++) drive += weights[k * width + port] * ports[port];
      modes[k] = -(rate * drive + this.past[pins + 1 + k]) * damping[k];
      nextCharges[pins + 1 + k] = timeConstants[k] * modes[k] + drive;
    }
    return Math.max(error, RECEIVER_WEIGHT * this.receiverMiss);
  }

  /** Keeps the step that was last tried. */
  accept(step: number): void {
    const { olderVoltages: voltages, olderCharges: charges } = this;
    this.olderVoltages = this.lastVoltages;
    this.lastVoltages = this.voltages;
    this.voltages = this.nextVoltages;
    this.nextVoltages = voltages;
    this.olderCharges = this.lastCharges;
    this.lastCharges = this.charges;
    this.charges = this.nextCharges;
    this.nextCharges = charges;
    this.olderStep = this.lastStep;
    this.lastStep = step;
    this.time += step;
  }

  /** A voltage within the step just taken, `ago` before its end, by the parabola through the last three. */
  voltageBefore(index: number, ago: number): number {
    const { voltages, lastVoltages, olderVoltages, lastStep, olderStep } = this;
    const slope = (voltages[index] - lastVoltages[index]) / lastStep;
    const bend = (slope - (lastVoltages[index] - olderVoltages[index]) / olderStep) / (lastStep + olderStep);
    return voltages[index] - ago * (slope + (lastStep - ago) * bend);
  }

  /** A net's voltage averaged over its wire, which lags its pin's where the wire is resistive. */
  meanVoltage(pin: number): number {
    const { ports, weights, capacitances } = this.network;
    let charge = 0;
    for (let k = 0; k < this.modes.length; k++) charge += weights[k * ports + pin] * this.modes[k];
    return this.voltages[pin] + (charge === 0 ? 0 : charge / capacitances[pin * ports + pin]);
  }

  private extrapolate(step: number): void {
    const { voltages, lastVoltages, olderVoltages, nextVoltages, charges, lastCharges, past } = this;
    const { olderCharges, lastStep, olderStep } = this;
    const ratio = step / lastStep;
    const bend = (step * (step + lastStep)) / (lastStep + olderStep);
    const recent = ratio + bend / lastStep;
    const older = bend / olderStep;
    for (let k = 0; k < voltages.length; k++) {
      nextVoltages[k] =
        voltages[k] + recent * (voltages[k] - lastVoltages[k]) - older * (lastVoltages[k] - olderVoltages[k]);
    }
    // The slope, at its end, of the cubic through four charges that lie these times before it.
    const a = step;
    const b = a + lastStep;
    const c = b + olderStep;
    const now = -(b * c) / (a * lastStep * (c - a));
    const before = (a * c) / (b * lastStep * olderStep);
    const earlier = -(a * b) / (c * (c - a) * olderStep);
    this.rate = -(now + before + earlier);
    for (let k = 0; k < past.length; k++)
      past[k] = now * charges[k] + before * lastCharges[k] + earlier * olderCharges[k];
  }

  private eliminateModes(time: number): void {
    const { pins, ports: width, capacitances, weights, timeConstants } = this.network;
    const { admittance, ports, damping, forcing, products, past, rate } = this;
    const stride = pins + 2;
    for (let port = pins + 1; port < width; port++) {
      const { times, values } = this.drives.sources[port - pins - 1];
      ports[port] = valueAt(times, values, time);
    }
    const count = damping.length;
    for (let k = 0; k < count; k++) {
      let known = past[pins + 1 + k];
      for (let port = pins + 1; port < width; port++) known += rate * weights[k * width + port] * ports[port];
      damping[k] = 1 / (1 + rate * timeConstants[k]);
      forcing[k] = damping[k] * known;
    }
    for (let row = 0, at = 0; row <= pins; row++) {
      let known = 0;
      for (let port = pins + 1; port < width; port++) known += capacitances[row * width + port] * ports[port];
      for (let k = 0; k < count; k++) known -= weights[k * width + row] * forcing[k];
      admittance[row * stride + pins + 1] = known;
      for (let port = row; port <= pins; port++) {
        let sum = 0;
        for (let k = 0; k < count; k++) sum += products[at++] * damping[k];
        admittance[row * stride + port] = admittance[port * stride + row] =
          capacitances[row * width + port] - rate * sum;
      }
    }
  }

  /** Each row of `system` says that its coefficients times the ports' values make its last entry. */
  private linearise(time: number): void {
    const { pins } = this.network;
    const { admittance, system, nextVoltages, reading, past, rate } = this;
    const stride = pins + 2;
    for (let pin = 0; pin < pins; pin++) {
      const { source, input } = this.drives.gates[pin];
      const row = pin * stride;
      source.read(valueAt(input.times, input.values, time), nextVoltages[pin], reading);
      this.nextCharges[pin] = reading.charge;
      this.gateCapacitances[pin] = reading.capacitance;
      const own = reading.capacitance + reading.conductance / rate;
      for (let port = 0; port <= pins; port++) system[row + port] = admittance[row + port];
      system[row + pin] += own;
      system[row + pins + 1] =
        (reading.current - past[pin]) / rate - reading.charge + own * nextVoltages[pin] - admittance[row + pins + 1];
    }
    this.advanceReceiver();
    const row = pins * stride;
    for (let port = 0; port <= pins; port++) system[row + port] = -reading.capacitance * admittance[row + port];
    system[row + pins] += 1;
    system[row + pins + 1] = reading.charge + reading.capacitance * (admittance[row + pins + 1] - nextVoltages[pins]);
  }

  /** Steps the receiver's output under the extrapolated sink, and leaves its input's charge in `reading`. */
  private advanceReceiver(): void {
    const { pins } = this.network;
    const { nextVoltages, reading, rate } = this;
    const { receiver } = this.drives;
    this.receiverMiss = reading.charge = reading.capacitance = 0;
    if (!receiver) return;
    receiver.read(nextVoltages[pins], nextVoltages[pins + 1], reading);
    const surplus = reading.current - this.past[pins] - rate * reading.charge;
    const change = surplus / (rate * reading.capacitance + reading.conductance);
    this.nextCharges[pins] = reading.charge + reading.capacitance * change;
    this.receiverMiss = Math.abs(change);
    receiver.readInput(nextVoltages[pins], (nextVoltages[pins + 1] += change), reading);
  }
}

/** Gaussian elimination. The rows are those of a passive network, so they need no pivoting. */
function solveInPlace(system: Float64Array, size: number, solution: Float64Array): void {
  const stride = size + 1;
  for (let pivot = 0; pivot < size - 1; pivot++) {
    const scale = 1 / system[pivot * stride + pivot];
    for (let row = pivot + 1; row < size; row++) {
      const factor = system[row * stride + pivot] * scale;
      for (let k = pivot + 1; k <= size; k++) system[row * stride + k] -= factor * system[pivot * stride + k];
    }
  }
  for (let row = size - 1; row >= 0; row--) {
    let sum = system[row * stride + size];
    for (let k = row + 1; k < size; k++) sum -= system[row * stride + k] * solution[k];
    solution[row] = sum / system[row * stride + row];
  }
}
