/** A what-if change to a routed design. It is saved with the scenario, and the files stay as they are. */
export type Fix =
  | { readonly kind: 'resize'; readonly instance: string; readonly cell: string }
  /** The spacing between the two nets is multiplied by `factor`. */
  | { readonly kind: 'space'; readonly nets: readonly [string, string]; readonly factor: number }
  /** A grounded wire between the two nets takes their coupling. */
  | { readonly kind: 'shield'; readonly nets: readonly [string, string] };
