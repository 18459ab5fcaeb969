export const GAP_QUERIES = {};
