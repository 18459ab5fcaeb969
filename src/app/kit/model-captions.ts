/** How a plot names its driver model, and draws the linear answer beside another's. */
import { AUTO } from '../../service/core/driver-choice';
import type { VictimDetail } from '../../service/core/exploration';
export const LINEAR_STROKE = { colour: 'var(--text-soft)', weight: 0.5 } as const;

export function captionOf(model: { readonly title: string } | undefined): string {
  return model?.title.replace(/^(Nonlinear|Real)/, (word) => word.toLowerCase()) ?? 'linear drivers';
}

/** For a main plot. Unlike a paper's model, the solver's own leaves no mark on the waveforms and the curve. */
export function basisOf({ drivers, provisional }: VictimDetail, model: { readonly title: string } | undefined): string {
  return provisional ? 'provisional estimate' : captionOf(model ?? (drivers?.id === AUTO ? drivers : undefined));
}
