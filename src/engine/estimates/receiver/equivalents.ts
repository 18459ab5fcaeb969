import type { EquivalentMethod } from './equivalent';

/** The receiver view, the comparison and the scoring command offer what is listed here. */
export const EQUIVALENT_METHODS: readonly EquivalentMethod[] = [];
