export const FIXPOINT_QUERIES = {};
