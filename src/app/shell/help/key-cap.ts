const ARROWS: Readonly<Record<string, string>> = { ArrowLeft: '←', ArrowRight: '→', ArrowUp: '↑', ArrowDown: '↓' };

export function keyCap(keys: string): string {
  const named = keys.replace(/Arrow\w+/, (arrow) => ARROWS[arrow]);
  return /Mac|iPad|iPhone/.test(navigator.userAgent) ? named.replace('Ctrl', '⌘') : named;
}
