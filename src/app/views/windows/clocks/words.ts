/** Checks in words. */
import { formatTime } from '../../../../formats/text/display';
import type { CheckReport } from '../../../../service/windows/clocks/check-reports';
import type { Verification } from '../../../../service/windows/clocks/clocking';

export function slackOf({ setupSlackPs, holdSlackPs }: CheckReport): number {
  return Math.min(setupSlackPs, holdSlackPs);
}

export function tightest({ checks }: Verification): CheckReport | undefined {
  return checks.toSorted((a, b) => slackOf(a) - slackOf(b)).at(0);
}

function slackWords(kind: 'setup' | 'hold', slack: number): string {
  if (!Number.isFinite(slack)) return `${kind} fails without bound`;
  return `${kind} ${slack < 0 ? 'fails' : 'met'} by ${formatTime(Math.abs(slack))}`;
}

/** The tighter of an element's two checks. */
export function verdictOf({ setupSlackPs, holdSlackPs, runaway }: CheckReport): string {
  if (runaway) return 'setup fails, later each cycle';
  return setupSlackPs <= holdSlackPs ? slackWords('setup', setupSlackPs) : slackWords('hold', holdSlackPs);
}

/** Both checks, for a row with room. */
export function verdictsOf(check: CheckReport): string {
  return check.runaway
    ? verdictOf(check)
    : `${slackWords('setup', check.setupSlackPs)} · ${slackWords('hold', check.holdSlackPs)}`;
}

export function describeCheck(check: CheckReport): string[] {
  return [
    `${check.net}: ${check.element} on ${check.phase}`,
    `data from ${formatTime(check.earlyPs)} to ${formatTime(check.latePs)}`,
    slackWords('setup', check.setupSlackPs),
    slackWords('hold', check.holdSlackPs),
    ...(check.borrowedPs > 0 ? [`borrows ${formatTime(check.borrowedPs)}`] : []),
    ...(check.runaway ? ['its loop borrows more each cycle'] : []),
  ];
}
