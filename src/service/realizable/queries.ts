export const REALIZABLE_QUERIES = {};
