/** Both branches of one aggressor's delay change curve, on one range of skews. */
import { shifted } from '../../engine/circuit/windows';
import { worstAlignment, type AlignmentProblem } from '../../engine/waveforms/alignment';
import { delayChange, evenlySpaced, sampleCurve, skewRange, type CurvePoint } from '../../engine/waveforms/delay-curve';
import type { CurveBranch } from '../core/exploration';

const POINTS = 28;
const REFINEMENTS = 3;

/** A window further off than this many widths of the curve is left outside the plot. */
const FAR = 1.5;

export function curveBranches(problems: readonly AlignmentProblem[], aggressor: number, rough = false): CurveBranch[] {
  const ranges = problems.flatMap((problem) => skewRange(problem, aggressor));
  const [first, last] = [Math.min(...ranges), Math.max(...ranges)];
  const isNear = (skew: number): boolean => skew > first - FAR * (last - first) && skew < last + FAR * (last - first);
  const worsts = problems.map((problem) => worstPoint(problem, aggressor));
  const marks = worsts.flatMap((worst) => (worst && isNear(worst.skew) ? [worst.skew] : []));
  const margin = 0.05 * (last - first);
  const skews = evenlySpaced(
    Math.min(first, ...marks.map((skew) => skew - margin)),
    Math.max(last, ...marks.map((skew) => skew + margin)),
    POINTS,
  );
  return problems.map((problem, k) => {
    const worst = worsts[k];
    const sampled = worst && isNear(worst.skew) ? [...skews, worst.skew].sort((a, b) => a - b) : skews;
    return {
      pieces: sampleCurve(delayChange(problem, aggressor), sampled, rough ? 1 : REFINEMENTS),
      reachable: problem.threats[aggressor].direct.map((interval) => shifted(interval, -problem.launch)),
      worst,
    };
  });
}

/** An aggressor that cannot get near the deciding moment is shown at the end of its window that is nearest. */
function worstPoint(problem: AlignmentProblem, aggressor: number): CurvePoint | null {
  const threat = problem.threats[aggressor];
  if (threat.direct.length === 0) return null;
  const { time, value, moves } = worstAlignment({
    ...problem,
    threats: problem.threats.with(aggressor, { ...threat, reverse: [] }),
  });
  const ideal = (Number.isFinite(time) ? time : problem.launch) - threat.pulse.turns.peakTime;
  const nearest = threat.direct
    .map(({ early, late }) => Math.min(late, Math.max(early, ideal)))
    .reduce((a, b) => (Math.abs(b - ideal) < Math.abs(a - ideal) ? b : a));
  return { skew: (moves[aggressor]?.time ?? nearest) - problem.launch, change: value };
}
